"""My Voter: pull one opinion and adopt it."""

goal = "dissemination"
pulls = 1
registers = {"x": opinion()}


def display(me):
    return output(me)


def update(me, pulled):
    me.x = pulled[0]


def output(me):
    return me.input if me.is_source else me.x
