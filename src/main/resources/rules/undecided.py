"""Undecided-State: meeting the other opinion makes you undecided, and the undecided copy whom they pull.

It reaches consensus quickly with a single pull. It is not self-stabilizing:
once every agent is undecided, there is no one left to copy.

Bound: O(log n) rounds with high probability, if some agent is decided
Credit: Angluin, Aspnes and Eisenstat, DISC 2007; in rounds, Clementi and others, MFCS 2018
"""

goal = "consensus"
pulls = 1
bits = 2
registers = {"x": opinion(), "sure": confidence()}

UNDECIDED = 2


def display(me):
    return me.x if me.sure else UNDECIDED


def update(me, pulled):
    if pulled[0] < UNDECIDED:
        if not me.sure:
            me.x = pulled[0]
        me.sure = me.x == pulled[0]


def output(me):
    return me.x
