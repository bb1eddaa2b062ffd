// The part of Python that rule files use. Indentation turns the lexer's line breaks into NEWLINE, INDENT and DEDENT.
grammar Rule;

tokens { INDENT, DEDENT }

file : statement* EOF ;

statement
    : simples                                                           # line
    | 'def' name=NAME '(' (parameters+=NAME (',' parameters+=NAME)* ','?)? ')' block  # definition
    | ifClause elifClause* elseClause?                                  # branch
    | 'for' NAME 'in' expressions block                                 # loop
    ;

ifClause   : 'if' expression block ;
elifClause : 'elif' expression block ;
elseClause : 'else' block ;

block   : ':' (simples | NEWLINE INDENT statement+ DEDENT) ;
simples : simple (';' simple)* ';'? NEWLINE ;

simple
    : expressions (AUGMENTED expressions | ('=' expressions)*)          # assignment
    | 'return' expressions?                                             # return
    | word=('break' | 'continue' | 'pass')                              # jump
    ;

// With a comma, it is a tuple.
expressions : expression (commas+=',' expression)* commas+=','? ;

expression
    : arithmetic (comparator arithmetic)*                               # comparison
    | 'not' expression                                                  # negation
    | expression operator='and' expression                              # logic
    | expression operator='or' expression                               # logic
    | <assoc=right> expression 'if' expression 'else' expression        # choice
    ;

comparator : '<' | '>' | '<=' | '>=' | '==' | '!=' | 'in' | 'not' 'in' ;

arithmetic
    : NUMBER                                                            # number
    | value=('True' | 'False')                                          # truth
    | STRING+                                                           # text
    | NAME                                                              # name
    | '(' expressions? ')'                                              # group
    | '[' expressions? ']'                                              # list
    | '{' (pair (',' pair)* ','?)? '}'                                  # dictionary
    | arithmetic '.' NAME                                               # member
    | arithmetic '(' (argument (',' argument)* ','?)? ')'               # call
    | arithmetic '[' from=expression? (colon=':' to=expression? (':' by=expression?)?)? ']'  # subscript
    | <assoc=right> arithmetic operator='**' arithmetic                 # binary
    | operator=('+' | '-' | '~') arithmetic                             # unary
    | arithmetic operator=('*' | '//' | '%') arithmetic                 # binary
    | arithmetic operator=('+' | '-') arithmetic                        # binary
    | arithmetic operator=('<<' | '>>') arithmetic                      # binary
    | arithmetic operator='&' arithmetic                                # binary
    | arithmetic operator='^' arithmetic                                # binary
    | arithmetic operator='|' arithmetic                                # binary
    ;

pair     : key=expression ':' value=expression ;
argument : (NAME '=')? expression ;

AUGMENTED : ('+' | '-' | '*' | '//' | '%' | '**' | '<<' | '>>' | '&' | '^' | '|') '=' ;

STRING
    : [rRuU]? ( '"""' (ESCAPE | ~[\\])*? '"""'
              | '\'\'\'' (ESCAPE | ~[\\])*? '\'\'\''
              | '"' (ESCAPE | ~[\\\n"])* '"'
              | '\'' (ESCAPE | ~[\\\n'])* '\'' )
    ;

NAME    : [\p{XID_Start}_] [\p{XID_Continue}]* ;
FLOAT   : [0-9] [0-9_]* '.' [0-9_]* | '.' [0-9] [0-9_]* ;
NUMBER  : [0-9] [0-9a-zA-Z_]* ;
NEWLINE : '\n' ;
COMMENT : '#' ~[\n]* -> channel(HIDDEN) ;
SPACE   : ([ \t\f] | '\\\n')+ -> skip ;
OTHER   : . ;

fragment ESCAPE : '\\' . ;
