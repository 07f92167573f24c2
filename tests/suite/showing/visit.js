// Uses a page of the report as a reader would, and tells the frame's parent what it saw.
addEventListener("load", async () => {
  const seen = { errors: [] };
  addEventListener("error", ({ message }) => seen.errors.push(message));
  const one = (selector) => document.querySelector(selector);
  const all = (selector, inside = document) => [...inside.querySelectorAll(selector)];
  const pause = () => new Promise((done) => setTimeout(done, 300));
  const navigated = (act) => new Promise((done) => {
    addEventListener("hashchange", done, { once: true });
    act();
  });
  const loads = (src) => new Promise((done) =>
    Object.assign(new Image(), { onload: () => done(true), onerror: () => done(false), src }));
  const sources = all("img").map(({ src }) => src);

  function readPage() {
    const { scrollWidth, clientWidth } = document.documentElement;
    const outputs = (inside) => all("figure[id], .table", inside).map(({ id }) => id);
    const claim = (each) => [
      each.querySelector("h3 span + span").textContent,
      [each.querySelector(".verdict").textContent, outputs(each.closest("section"))],
    ];
    const colour = (each) => [each.textContent, getComputedStyle(each).getPropertyValue("--colour")];
    return {
      overflow: scrollWidth - clientWidth,
      words: document.body.innerText.split(/\s+/).length,
      glance: { rows: all("#glance tbody tr").length, bottom: one("#glance")?.getBoundingClientRect().bottom },
      bars: all(".bar").length,
      outputs: outputs(document),
      claims: Object.fromEntries(all(".claim").map(claim)),
      colours: Object.fromEntries(all(".verdict").map(colour)),
      findings: all(".finding").length,
      points: all(".point").length,
      foot: one("footer p").textContent,
    };
  }

  function useTable(table) {
    const heading = all("th", table).find((x) => /^(Published|PSNR)/.test(x.textContent) && x.firstElementChild);
    if (!heading) return;
    const column = () => all("tbody tr", table).map((row) => row.cells[heading.cellIndex].textContent);
    seen.sorted = [column(), ...[1, 2, 3].map(() => (heading.firstChild.click(), column()))];
    if (!one("#values .filter")) return;
    Object.assign(one("#values .filter"), { value: "higher" }).dispatchEvent(new Event("change"));
    seen.filtered = all("tbody tr", table).filter((row) => row.offsetHeight).length;
  }

  function view() {
    if (!one("#viewer").open) return null;
    const stages = all(".stage").map((stage) => stage.getBoundingClientRect());
    const frames = all(".frame").map((frame) => frame.getBoundingClientRect());
    sources.push(...all(".stage img").map(({ src }) => src));
    return {
      labels: all(".panel b").map(({ textContent }) => textContent),
      files: all(".stage img").map(({ src }) => src),
      boxes: stages.map((x, n) => [x.left - frames[n].left, x.top - frames[n].top, x.width].map(Math.round)),
      clip: getComputedStyle(all(".frame").at(-1)).clipPath,
      fits: stages.every((x) => x.width > 100 && x.left >= 0 && x.right <= innerWidth && x.bottom <= innerHeight),
    };
  }

  function drag(target, from, to) {
    for (const [type, [clientX, clientY]] of [["pointerdown", from], ["pointermove", to], ["pointerup", to]]) {
      target.dispatchEvent(new PointerEvent(type, { clientX, clientY, bubbles: true }));
    }
  }

  async function useViewer(figure) {
    await navigated(() => figure.click());
    const viewer = { first: view(), scores: all(".panel figcaption span")[1].textContent };
    one("#choices input").click();
    one("#next").click();
    viewer.second = view();
    one("#in").click();
    one("#in").click();
    const frame = one(".frame").getBoundingClientRect();
    const [clientX, clientY] = [Math.round(frame.left + 0.4 * frame.width), Math.round(frame.top + 0.4 * frame.height)];
    const under = () => (({ left, width }) => (clientX - left) / width)(one(".stage").getBoundingClientRect());
    const before = under();
    one(".frame").dispatchEvent(new WheelEvent("wheel", { clientX, clientY, deltaY: -100, bubbles: true }));
    viewer.slip = Math.abs(under() - before) * one(".stage").offsetWidth;
    viewer.zoomed = view();
    drag(one(".frame"), [100, 100], [110, 105]);
    viewer.panned = view();
    one("#error").click();
    viewer.error = [view().labels[0], getComputedStyle(one(".stage img + img")).mixBlendMode];
    one("#wiped").click();
    const { left, width } = one("#panels").getBoundingClientRect();
    drag(one("#handle"), [0, 0], [left + width / 4, 0]);
    viewer.clip = view().clip;
    await pause();
    const address = location.hash;
    const coarse = ({ boxes, ...rest }) => ({ ...rest, width: boxes[0][2] });
    viewer.left = coarse(view());
    await navigated(() => { location.hash = ""; });
    viewer.closed = view();
    await navigated(() => { location.hash = address; });
    viewer.reopened = coarse(view());
    return viewer;
  }

  try {
    Object.assign(seen, readPage());
    if (one("table")) useTable(one("#values table") ?? one("table"));
    if (one("#viewer")) seen.viewer = await useViewer(one("figure[id] > a[href^='#viewer']"));
  } catch (error) {
    seen.errors.push(error.stack);
  }
  seen.broken = (await Promise.all([...new Set(sources)].map(loads))).filter((ok) => !ok).length;
  parent.postMessage({ [window.name]: seen }, "*");
});
