"""My Sensitive: adopt any 0 in the first half of the period, and any 1 in the second."""

goal = "dissemination"
period = setting(4 * lg(n), "Rounds before the rule starts over")
registers = {"x": opinion()}


def display(me):
    return output(me)


def update(me, pulled):
    if me.time < period // 2:
        me.x &= pulled[0] & pulled[1]
    else:
        me.x |= pulled[0] | pulled[1]


def output(me):
    return me.input if me.is_source else me.x
