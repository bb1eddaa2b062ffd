
"use strict";
const FRAMES_PER_SECOND = 6;
const SWIPE_PIXELS = 60;
const [stage, scrubber, play, back, forward, place] =
  ["stage", "scrubber", "play", "back", "forward", "place"].map((id) => document.getElementById(id));
const frames = [...document.getElementById("frames").children];
const isLesson = document.body.classList.contains("lesson");
let wanted = 0;
let timer = 0;

function unpacked(element) {
  const bytes = Uint8Array.from(atob(element.value), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}

async function show(index) {
  const shown = Math.max(0, Math.min(frames.length - 1, index));
  wanted = shown;
  scrubber.value = shown;
  const html = await unpacked(frames[shown]).text();
  // A later frame may have been asked for meanwhile.
  if (shown !== wanted) return;
  const { label, mark } = frames[shown].dataset;
  stage.innerHTML = html;
  place.textContent = mark && !isLesson ? `${label}: ${mark}` : label;
  scrubber.setAttribute("aria-valuetext", label);
  back.disabled = shown === 0;
  if (isLesson) scrollTo(0, 0);
}

function pause() {
  clearInterval(timer);
  timer = 0;
  play.textContent = "Play";
}

function playOrPause() {
  if (timer) return pause();
  if (wanted === frames.length - 1) show(0);
  play.textContent = "Pause";
  timer = setInterval(() => (wanted === frames.length - 1 ? pause() : show(wanted + 1)), 1000 / FRAMES_PER_SECOND);
}

function goTo(index) {
  pause();
  show(index);
}

// As with a presenter's clicker, a hidden answer comes before the next slide.
function goForward() {
  const answer = stage.querySelector(".answer:not([open])");
  if (answer) {
    answer.open = true;
    answer.scrollIntoView({ block: "center" });
  } else if (wanted < frames.length - 1) {
    goTo(wanted + 1);
  }
}

const goBack = () => goTo(wanted - 1);
const keys = {
  ArrowRight: goForward, PageDown: goForward, ArrowLeft: goBack, PageUp: goBack,
  Home: () => goTo(0), End: () => goTo(frames.length - 1), " ": isLesson ? goForward : playOrPause,
};
addEventListener("keydown", (event) => {
  const pressesButton = event.key === " " && event.target.closest("button, summary");
  if (keys[event.key] && !pressesButton && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    keys[event.key]();
  }
});

let touched = null;
stage.addEventListener("touchstart", (event) => {
  const figure = event.target.closest("figure");
  const scrolls = figure && figure.scrollWidth > figure.clientWidth + 1;
  touched = event.touches.length === 1 && !scrolls ? event.touches[0] : null;
}, { passive: true });
stage.addEventListener("touchend", (event) => {
  if (!touched) return;
  const across = event.changedTouches[0].clientX - touched.clientX;
  const down = event.changedTouches[0].clientY - touched.clientY;
  if (Math.abs(across) > Math.max(SWIPE_PIXELS, 2 * Math.abs(down))) (across < 0 ? goForward : goBack)();
});

play.onclick = playOrPause;
back.onclick = goBack;
forward.onclick = goForward;
scrubber.max = frames.length - 1;
scrubber.oninput = () => goTo(Number(scrubber.value));
frames.forEach((frame, index) => {
  if (!frame.dataset.mark) return;
  const mark = document.getElementById("marks").appendChild(document.createElement("i"));
  mark.style.left = `${(100 * index) / Math.max(1, frames.length - 1)}%`;
  mark.title = `${frame.dataset.label}: ${frame.dataset.mark}`;
});
for (const [id, weight] of [["regular", "normal"], ["bold", "bold"]]) {
  unpacked(document.getElementById(id)).arrayBuffer()
    .then((bytes) => document.fonts.add(new FontFace("Inter", bytes, { weight })));
}
show(0);
