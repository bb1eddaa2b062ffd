"""My rule: copy what you pull. Change it into something better."""

goal = "consensus"
pulls = 2
registers = {"x": opinion()}


def display(me):
    return me.x


def update(me, pulled):
    me.x = pulled[0]


def output(me):
    return me.x
