"""My Phase-Spread: repeat the bit that you hear from the next phase on, then poll the others."""

goal = "dissemination"
pulls = 1
gamma_phase = setting(20, "Stretches every phase. A narrow majority needs a large value")

PHASE = 2 * gamma_phase
POLL = gamma_phase * lg(n)
SPREADING_START = 2 * POLL
POLLING_START = 6 * POLL
period = 7 * POLL

registers = {
    "speaking": confidence(),
    "heard": confidence(),
    "saw0": scratch(2),
    "b": opinion(),
    "out": opinion(),
    "tally0": scratch(POLL + 1),
    "tally1": scratch(POLL + 1),
}


def display(me):
    if me.is_source:
        return me.input
    if me.speaking or me.time >= POLLING_START:
        return me.b
    # Silence is 1 then 0, so anything else can only come from a speaker.
    return 1 - me.time % 2


def update(me, pulled):
    if me.time >= POLLING_START:
        poll(me, pulled[0])
        return
    if not (me.is_source or me.speaking or me.heard):
        listen(me, pulled[0])
    if me.time + 1 >= SPREADING_START and (me.time + 1) % PHASE == 0 and me.heard:
        me.speaking = True


def listen(me, message):
    if me.time % 2 == 0:
        me.saw0 = message == 0
    elif me.saw0 != message:
        me.b, me.heard = message, True


def poll(me, message):
    me.tally1 = min(me.tally1 + message, POLL)
    me.tally0 = min(me.tally0 + 1 - message, POLL)
    if me.time == period - 1:
        me.out = me.tally1 > me.tally0
        me.tally0 = me.tally1 = me.speaking = me.heard = 0


def output(me):
    return me.out
