"""My Follow the Trend: adopt 1 if a sample has more ones than last round's, and 0 if fewer."""

goal = "dissemination"
sample = setting(2 * lg(n), "An agent compares two samples of this many opinions")
pulls = 2 * sample
registers = {"x": opinion(), "count": opinion(sample + 1)}


def display(me):
    return output(me)


def update(me, pulled):
    ones = sum(pulled[:sample])
    if ones != me.count:
        me.x = ones > me.count
    me.count = sum(pulled[sample:])


def output(me):
    return me.input if me.is_source else me.x
