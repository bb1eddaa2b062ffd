"""My Maj-Consensus: keep the majority of your own opinion and two that you pull."""

goal = "consensus"
registers = {"x": opinion()}


def display(me):
    return me.x


def update(me, pulled):
    me.x = maj(me.x, pulled[0], pulled[1])


def output(me):
    return me.x
