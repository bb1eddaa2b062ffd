"""One-Pull Rumor: while you are uninformed, copy the one agent that you pull if it is informed.

This is the classic pull protocol. Like Rumor, it never recovers from a wrong bit.

Bound: About log₂ n + log₂ ln n rounds, from a clean start only
Credit: Demers and others, PODC 1987; analysed by Karp, Schindelhauer, Shenker and Vöcking, FOCS 2000
"""

goal = "dissemination"
pulls = 1
bits = 2
registers = {"x": opinion(), "informed": confidence()}


def display(me):
    return 2 * (me.is_source or me.informed) + output(me)


def update(me, pulled):
    if not me.informed and bit(pulled[0], 1):
        me.x = bit(pulled[0], 0)
        me.informed = True


def output(me):
    return me.input if me.is_source else me.x
