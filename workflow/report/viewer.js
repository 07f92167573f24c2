"use strict";

const byId = (id) => document.getElementById(id);
const made = (tag, properties = {}, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};
const within = (value, low, high) => Math.min(Math.max(value, low), high);

const viewer = byId("viewer");
const panels = byId("panels");
const menu = byId("methods");
const scenes = JSON.parse(byId("scenes").textContent);
const ERROR_GAIN = 5;
const MOST_PIXELS_WIDE = 64;
// `show` has the keys of the chosen layers, even of those that this scene lacks. `x` and `y` are the
// point in the middle of each panel and `at` is the wipe, all as shares. A `zoom` of 1 fits.
let state;
let pendingAddress;
let sceneOfMenu;

// The address

function readAddress(event) {
  const given = new URLSearchParams(location.hash.slice(1));
  if (!given.has("viewer")) return hide();
  const number = (name, usual) => (Number.isFinite(parseFloat(given.get(name))) ? parseFloat(given.get(name)) : usual);
  const scene = scenes.find((x) => x.image === given.get("image") && x.case === given.get("case")) ?? scenes[0];
  state = {
    scene,
    show: given.get("show")?.split(",").filter(Boolean) ?? usualLayers(scene).map(({ key }) => key),
    wipe: given.has("wipe"),
    error: given.has("error"),
    at: within(number("wipe", 0.5), 0, 1),
    zoom: number("zoom", 1),
    x: number("x", 0.5),
    y: number("y", 0.5),
  };
  if (!viewer.open) {
    // A link on this page has added an entry to the history, which `leave` has to take back.
    if (event && history.state === null) history.replaceState("linked", "");
    viewer.showModal();
    panels.focus();
  }
  draw();
}

function writeAddress() {
  // Browsers limit how often the address may change.
  clearTimeout(pendingAddress);
  pendingAddress = setTimeout(() => {
    const { scene, show } = state;
    const fields = new URLSearchParams({ image: scene.image, case: scene.case, show });
    if (state.wipe) fields.set("wipe", state.at.toFixed(3));
    if (state.error) fields.set("error", 1);
    if (state.zoom > 1) for (const name of ["zoom", "x", "y"]) fields.set(name, state[name].toFixed(4));
    history.replaceState(history.state, "", `#viewer&${fields}`.replaceAll("%2C", ",").replaceAll("%7E", "~"));
  }, 100);
}

function hide() {
  clearTimeout(pendingAddress);
  menu.open = false;
  viewer.close();
}

function leave() {
  hide();
  if (history.state === "linked") history.back();
  else history.replaceState(null, "", location.href.split("#")[0]);
}

// What is shown

function usualLayers({ layers }) {
  const own = layers.find(({ key }) => key === viewer.dataset.own) ?? layers[1];
  return [...new Set([layers[0], own, layers.at(-1)])];
}

function shownLayers() {
  const chosen = state.show.flatMap((key) => state.scene.layers.filter((layer) => layer.key === key));
  const usual = usualLayers(state.scene);
  if (state.wipe) return [...new Set([...chosen, ...usual])].slice(0, 2);
  // The usual layers stand in where this scene has none of the chosen, but not if none is chosen.
  if (!chosen.length && state.show.length) return usual;
  const { layers } = state.scene;
  const place = (layer) => (layer === layers[0] ? 0 : layer === layers.at(-1) ? 2 : 1);
  return chosen.sort((a, b) => place(a) - place(b));
}

// The wipe takes the two methods that were ticked last. With fewer, it takes other ticked layers.
function startWipe() {
  const { layers } = state.scene;
  const shown = shownLayers();
  const methods = shown.filter((layer) => layer !== layers[0] && layer !== layers.at(-1)).slice(-2);
  const pair = [...new Set([...methods, ...shown, ...usualLayers(state.scene)])].slice(0, 2);
  if (pair[1] === layers[0]) pair.reverse();
  change({ wipe: true, show: [...new Set([...pair.map(({ key }) => key), ...state.show])] });
}

function panelOf(layer) {
  const picture = ({ file, label }) => made("img", { src: `${viewer.dataset.folder}/${file}`, alt: label });
  const clean = state.scene.layers.at(-1);
  const isError = state.error && layer !== clean;
  const stage = made("div", { className: isError ? "stage error" : "stage" }, picture(layer));
  if (isError) stage.append(picture(clean));
  const label = made("b", {}, isError ? `Error of ${layer.label}` : layer.label);
  const caption = made("figcaption", {}, label, made("span", {}, layer.scores));
  return made("figure", { className: "panel" }, caption, made("div", { className: "frame" }, stage));
}

function draw() {
  const shown = shownLayers();
  panels.classList.toggle("wipe", state.wipe);
  panels.replaceChildren(...shown.map(panelOf), ...(state.wipe ? [handle] : []));
  if (!shown.length) panels.append(made("p", {}, "Tick a method to see its result."));
  byId("title").textContent = `${state.scene.title}. Pictures and scores are of the first random draw.`;
  byId("scene").selectedIndex = scenes.indexOf(state.scene);
  for (const [id, isOn] of [["side", !state.wipe], ["wiped", state.wipe], ["error", state.error]]) {
    byId(id).setAttribute("aria-pressed", isOn);
  }
  menu.hidden = state.wipe;
  byId("sides").hidden = !state.wipe;
  const named = ({ label, scores }) => (scores ? `${label}: ${scores}` : label);
  ["left", "right"].forEach((side, place) => {
    const option = (layer) => new Option(layer.label, layer.key, false, layer === shown[place]);
    byId(side).replaceChildren(...state.scene.layers.map(option));
  });
  // The boxes are made anew only for another scene, since that takes the focus from them.
  if (sceneOfMenu !== state.scene) {
    sceneOfMenu = state.scene;
    byId("choices").replaceChildren(...state.scene.layers.map((layer) =>
      made("label", {}, made("input", { type: "checkbox", value: layer.key }), ` ${named(layer)}`)));
  }
  for (const box of menu.querySelectorAll("input")) box.checked = shown.some(({ key }) => key === box.value);
  const scale = `White is ${Math.round(255 / ERROR_GAIN)} grey levels or more from the clean image. `;
  byId("hint").textContent = `${state.error ? scale : ""}Zoom with the wheel, a pinch, + or −. `
    + "Pan by dragging or with the arrow keys. Escape closes.";
  arrange();
}

// Gives all captions the height of the tallest, so that the pictures are level.
function levelCaptions() {
  panels.style.setProperty("--caption", "auto");
  const height = Math.max(...[...panels.querySelectorAll("figcaption")].map((each) => each.offsetHeight)) + 4;
  panels.style.setProperty("--caption", `${height}px`);
  return height;
}

// Puts the panels into as many columns as give the largest pictures.
function arrange() {
  const count = panels.querySelectorAll(".panel").length;
  if (!count) {
    panels.style.gridTemplate = "none";
    return writeAddress();
  }
  const [width, height] = state.scene.size;
  const caption = levelCaptions();
  const scale = (columns) => Math.min(
    panels.clientWidth / columns / width,
    (panels.clientHeight / Math.ceil(count / columns) - caption) / height,
  );
  const columns = Array.from({ length: count }, (_, n) => n + 1).reduce((a, b) => (scale(b) > scale(a) ? b : a));
  const track = (length) => `repeat(${length}, minmax(0, 1fr))`;
  panels.style.gridTemplate = `${track(Math.ceil(count / columns))} / ${track(columns)}`;
  levelCaptions();
  place();
}

function geometry() {
  const { clientWidth, clientHeight } = panels.querySelector(".frame") ?? panels;
  const [width, height] = state.scene.size;
  const fit = Math.min(clientWidth / width, clientHeight / height);
  return { fit, frame: [clientWidth, clientHeight], picture: [width, height].map((side) => side * fit * state.zoom) };
}

const limitedZoom = (zoom) => within(zoom, 1, Math.max(MOST_PIXELS_WIDE / geometry().fit, 1));

function place() {
  state.zoom = limitedZoom(state.zoom);
  const { fit, frame, picture } = geometry();
  const [marginX, marginY] = [0, 1].map((axis) => Math.min(frame[axis] / picture[axis], 1) / 2 || 0.5);
  state.x = within(state.x, marginX, 1 - marginX);
  state.y = within(state.y, marginY, 1 - marginY);
  const properties = {
    width: `${picture[0]}px`,
    height: `${picture[1]}px`,
    left: `${frame[0] / 2 - state.x * picture[0]}px`,
    // A picture that is lower than its frame stays under its caption.
    top: `${Math.min(frame[1] / 2 - state.y * picture[1], 0)}px`,
    at: `${100 * state.at}%`,
    gain: ERROR_GAIN,
    // Whole pixels would come out in uneven sizes, and make a pattern, until they are large.
    rendering: fit * state.zoom * devicePixelRatio >= 3 ? "pixelated" : "auto",
  };
  for (const [name, value] of Object.entries(properties)) panels.style.setProperty(`--${name}`, value);
  handle.setAttribute("aria-valuenow", Math.round(100 * state.at));
  writeAddress();
}

// Zoom and pan

function pan(right, down) {
  const { picture } = geometry();
  state.x -= right / picture[0];
  state.y -= down / picture[1];
  place();
}

// The point of the picture that is under `pointer` stays there.
function zoomBy(factor, pointer) {
  const zoom = limitedZoom(state.zoom * factor);
  const frame = pointer?.target.closest(".frame");
  if (frame) {
    const [box, stage] = [frame, frame.firstChild].map((each) => each.getBoundingClientRect());
    const { clientX, clientY } = pointer;
    const shrink = state.zoom / zoom;
    state.x = (clientX - stage.left - (clientX - box.left - box.width / 2) * shrink) / stage.width;
    state.y = (clientY - stage.top - (clientY - box.top - box.height / 2) * shrink) / stage.height;
  }
  state.zoom = zoom;
  place();
}

function wipeTo(share) {
  state.at = within(share, 0, 1);
  place();
}

const handle = made("div", { id: "handle", role: "slider", tabIndex: 0, ariaLabel: "Position of the wipe" });
const pointers = new Map();
panels.addEventListener("pointerdown", (event) => pointers.set(event.pointerId, { first: event, last: event }));
for (const type of ["pointerup", "pointercancel"]) addEventListener(type, (event) => pointers.delete(event.pointerId));
addEventListener("pointermove", (event) => {
  const own = pointers.get(event.pointerId);
  if (!own) return;
  const other = [...pointers.values()].find((each) => each !== own)?.last;
  const distance = ({ clientX, clientY }) => Math.hypot(clientX - other.clientX, clientY - other.clientY);
  if (other) zoomBy(distance(event) / (distance(own.last) || 1), other);
  else if (own.first.target === handle) wipeTo((event.clientX - panels.offsetLeft) / panels.clientWidth);
  else pan(event.clientX - own.last.clientX, event.clientY - own.last.clientY);
  own.last = event;
});
panels.addEventListener("wheel", (event) => {
  event.preventDefault();
  zoomBy(Math.exp(-within(event.deltaY * (event.deltaMode ? 30 : 1), -150, 150) / 400), event);
}, { passive: false });
viewer.addEventListener("keydown", (event) => {
  if (event.key === "Escape" && menu.open) {
    event.preventDefault(); // or the viewer would close too
    menu.open = false;
    menu.firstElementChild.focus();
  }
  // Lists use these keys themselves, and the browser uses them with a modifier.
  if (event.target.closest("select, #choices") || event.ctrlKey || event.metaKey || event.altKey) return;
  const step = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
  const factor = { "+": 2, "=": 2, "-": 0.5 }[event.key];
  if (step && event.target === handle) wipeTo(state.at - step[0] / 50);
  else if (step) pan(40 * step[0], 40 * step[1]);
  else if (factor) zoomBy(factor);
});

// The controls

function change(fields) {
  Object.assign(state, fields);
  draw();
}
const step = (by) => change({ scene: scenes.at((scenes.indexOf(state.scene) + by) % scenes.length) });
const clicks = {
  previous: () => step(-1),
  next: () => step(1),
  side: () => change({ wipe: false }),
  wiped: () => state.wipe || startWipe(),
  error: () => change({ error: !state.error }),
  in: () => zoomBy(2),
  out: () => zoomBy(0.5),
  fit: () => zoomBy(0),
  close: leave,
};
for (const [id, action] of Object.entries(clicks)) byId(id).addEventListener("click", action);

byId("scene").append(...scenes.map(({ title }) => new Option(title)));
byId("scene").addEventListener("change", ({ target }) => change({ scene: scenes[target.selectedIndex] }));
byId("choices").addEventListener("change", ({ target }) => {
  const ofOtherScenes = state.show.filter((key) => !state.scene.layers.some((layer) => layer.key === key));
  const others = shownLayers().map(({ key }) => key).filter((key) => key !== target.value);
  const ticked = target.checked ? [...others, target.value] : others;
  change({ show: ticked.length ? [...ticked, ...ofOtherScenes] : [] });
});
byId("sides").addEventListener("change", ({ target }) => {
  const before = shownLayers().map(({ key }) => key);
  let pair = [byId("left").value, byId("right").value];
  if (pair[0] === pair[1]) pair = before.reverse();
  change({ show: [...pair, ...state.show.filter((key) => ![...pair, ...before].includes(key))] });
  target.focus();
});
for (const type of ["pointerdown", "focusin"]) {
  viewer.addEventListener(type, ({ target }) => {
    if (!menu.contains(target)) menu.open = false;
  });
}

// Not on "close", which comes so late that the address may have changed again.
viewer.addEventListener("cancel", () => viewer.open && leave());
addEventListener("resize", () => viewer.open && arrange());
addEventListener("hashchange", readAddress);
readAddress();
