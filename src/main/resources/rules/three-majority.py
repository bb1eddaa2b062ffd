"""3-Majority: pull three opinions, and adopt the one that two or three of them hold.

Unlike in Maj-Consensus, an agent has no vote of its own. A lead grows just as
fast, but garbled bits destroy the agreement sooner: at one in six.

Bound: O(log n) rounds with high probability
Credit: Becchetti, Clementi, Natale, Pasquale, Silvestri and Trevisan, SPAA 2014
"""

goal = "consensus"
pulls = 3
registers = {"x": opinion()}


def display(me):
    return me.x


def update(me, pulled):
    me.x = maj(pulled[0], pulled[1], pulled[2])


def output(me):
    return me.x
