"""My BFS: follow the majority, turn sensitive after a long calm, and freeze after a flip."""

goal = "dissemination"
patience = setting(2 * lg(n), "Rounds of seeing only one opinion before an agent turns sensitive")
freeze = setting(lg(n), "Rounds for which an agent keeps an opinion after a flip")
cycle = patience + freeze
registers = {"x": opinion(), "mode": scratch(3), "count": scratch(max(patience, freeze))}

BOOSTING, SENSITIVE, FROZEN = 0, 1, 2


def display(me):
    return output(me)


def update(me, pulled):
    a, b = pulled
    if me.mode == BOOSTING:
        streak = me.count + 1 if a == me.x else 1
        me.x = maj(me.x, a, b)
        count_to(me, streak if a == b else 0, patience, SENSITIVE)
    elif me.mode == FROZEN:
        count_to(me, me.count + 1, freeze, BOOSTING)
    elif a != me.x or b != me.x:
        me.x, me.mode, me.count = 1 - me.x, FROZEN, 0


def count_to(me, count, limit, next_mode):
    if count >= limit:
        me.mode, me.count = next_mode, 0
    else:
        me.count = count


def output(me):
    return me.input if me.is_source else me.x
