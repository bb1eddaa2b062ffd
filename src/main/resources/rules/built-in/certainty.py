"""My Certainty: copy the first sure agent that you pull, and stop being sure when the period ends."""

goal = "dissemination"
period = setting(4 * lg(n), "Rounds before the rule starts over")
bits = 2
registers = {"x": opinion(), "sure": confidence()}


def display(me):
    return 2 * (me.is_source or me.sure) + output(me)


def update(me, pulled):
    for message in pulled:
        if bit(message, 1):
            me.x = bit(message, 0)
            me.sure = True
            break
    if me.time == period - 1:
        me.sure = False


def output(me):
    return me.input if me.is_source else me.x
