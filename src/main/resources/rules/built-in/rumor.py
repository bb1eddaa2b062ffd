"""My Rumor: while you are uninformed, copy the first informed agent that you pull."""

goal = "dissemination"
bits = 2
registers = {"x": opinion(), "informed": confidence()}


def display(me):
    return 2 * (me.is_source or me.informed) + output(me)


def update(me, pulled):
    for message in pulled:
        if not me.informed and bit(message, 1):
            me.x = bit(message, 0)
            me.informed = True


def output(me):
    return me.input if me.is_source else me.x
