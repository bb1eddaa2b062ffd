"""Minority: side with the rarer opinion in your sample, unless the sample is unanimous.

It spreads one source's bit with 1-bit messages and no memory at all. The price
is the sample: it needs at least about √(n log n) pulls in every round.

Bound: O(log² n) rounds with high probability, if the sample is that large
Credit: Becchetti, Clementi, Pasquale, Trevisan, Vacus and Ziccardi, SODA 2024
"""


def root(value):
    result = 0
    for place in range(31, -1, -1):
        if value // (result + (1 << place)) >= result + (1 << place):
            result += 1 << place
    return result


goal = "dissemination"
pulls = setting(min(root(n * lg(n)) | 1, 9_999), "Opinions pulled in a round; about √(n lg n) by default")
registers = {"x": opinion()}


def display(me):
    return output(me)


def update(me, pulled):
    ones = sum(pulled)
    if ones == 0 or ones == pulls:
        me.x = pulled[0]
    elif 2 * ones == pulls:
        me.x = me.random(2)
    else:
        me.x = 2 * ones < pulls


def output(me):
    return me.input if me.is_source else me.x
