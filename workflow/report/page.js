"use strict";
const byId = (id) => document.getElementById(id);

function filter(scorecard, verdict) {
  scorecard.querySelector("select").value = verdict;
  for (const row of scorecard.querySelectorAll("tbody tr")) {
    row.hidden = verdict !== "" && row.querySelector(".verdict").dataset.verdict !== verdict;
  }
}
for (const scorecard of document.querySelectorAll(".scorecard")) {
  const choice = scorecard.querySelector("select");
  choice.addEventListener("change", () => filter(scorecard, choice.value));
}
for (const link of document.querySelectorAll("a.verdict")) {
  link.addEventListener("click", () => filter(byId(link.hash.slice(1)), link.dataset.verdict));
}

const scenes = [];
for (const [key, list] of Object.entries(JSON.parse(byId("scenes").textContent))) {
  const group = Object.assign(document.createElement("optgroup"), { label: key });
  for (const scene of list) {
    group.append(new Option(scene.title, scenes.push({ ...scene, key }) - 1));
  }
  byId("scene").append(group);
}
function showLayer(side) {
  const scene = scenes[byId("scene").value];
  const layer = scene.layers[byId(side).selectedIndex];
  Object.assign(byId(`${side}-picture`), { src: `pictures/${scene.key}/${layer.file}`, alt: layer.label });
}
function showScene() {
  // The degraded image comes first, and the best restoration next.
  ["left", "right"].forEach((side, place) => {
    byId(side).replaceChildren(...scenes[byId("scene").value].layers.map(({ label }) => new Option(label)));
    byId(side).selectedIndex = place;
    showLayer(side);
  });
}
byId("scene").addEventListener("change", showScene);
for (const side of ["left", "right"]) byId(side).addEventListener("change", () => showLayer(side));
byId("position").addEventListener("input", ({ target }) => byId("wipe").style.setProperty("--at", `${target.value}%`));
if (scenes.length) showScene();
