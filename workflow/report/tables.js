"use strict";

// A heading sorts its column up, then down, and then puts the rows back as they were.
function makeSortable(table) {
  const headings = [...table.tHead.lastElementChild.cells];
  const places = [...table.tBodies].flatMap((body) => [...body.rows].map((row) => ({ body, row })));
  const byText = new Intl.Collator("en", { numeric: true }).compare;
  const numberOf = (text) => parseFloat(text.replace(/^\[/, "").replace(/inf/, "Infinity"));

  function sort(column, sign) {
    const textOf = (cell) => cell.dataset.order ?? cell.textContent.trim();
    const keyed = places.map(({ row }) => ({ row, text: textOf(row.cells[column]) }));
    const filled = keyed.filter(({ text }) => text);
    const isNumeric = filled.every(({ text }) => !Number.isNaN(numberOf(text)));
    const compare = (a, b) => (isNumeric && numberOf(a) - numberOf(b)) || byText(a, b);
    filled.sort((a, b) => sign * compare(a.text, b.text));
    for (const { row } of [...filled, ...keyed.filter(({ text }) => !text)]) table.tBodies[0].append(row);
  }

  headings.forEach((heading, column) => {
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    heading.append(button);
    button.addEventListener("click", () => {
      const before = heading.getAttribute("aria-sort");
      for (const each of headings) each.removeAttribute("aria-sort");
      if (before === "descending") {
        for (const { body, row } of places) body.append(row);
      } else {
        heading.setAttribute("aria-sort", before ? "descending" : "ascending");
        sort(column, before ? -1 : 1);
      }
    });
  });
}

// Where a table has to scroll sideways, all the labels of a row go into its first cell, which stays
// in view. The labels are the columns before the first one of numbers that follows one of text.
function keepLabelsInView(table) {
  const box = table.parentElement;
  const headings = table.tHead.lastElementChild;
  const isNumber = [...headings.cells].map((cell) => cell.classList.contains("number"));
  const count = table.dataset.labels ?? Math.max(isNumber.indexOf(true, Math.max(isNumber.indexOf(false), 0)), 1);
  for (const row of [headings, ...table.querySelectorAll("tbody tr")]) {
    const others = [...row.cells].slice(1, count);
    for (const cell of others) cell.classList.add("inner-label");
    row.cells[0].dataset.labels = others.map((cell) => `, ${cell.textContent.trim()}`).join("");
  }
  const hint = Object.assign(document.createElement("p"), { className: "more quiet" });
  hint.textContent = "Scroll sideways for more columns →";
  box.before(hint);

  function adapt() {
    const { scrollLeft } = box;
    box.classList.remove("scrolls");
    hint.hidden = box.scrollWidth <= box.clientWidth + 1;
    box.classList.toggle("scrolls", !hint.hidden);
    box.scrollLeft = scrollLeft;
  }
  addEventListener("resize", adapt);
  addEventListener("change", adapt);
  adapt();
}

for (const table of document.querySelectorAll("table")) {
  if (table.id !== "glance") makeSortable(table);
  keepLabelsInView(table);
}

for (const filter of document.querySelectorAll(".filter")) {
  filter.addEventListener("change", () => {
    for (const row of filter.closest("section").querySelectorAll("tbody tr")) {
      row.hidden = filter.value !== "" && row.querySelector(".verdict").dataset.verdict !== filter.value;
    }
  });
}
