// Follows the addresses that need more than a jump. #claims&verdict=fails filters a list, and the
// address of a reading shows the question that it answers.
function followAddress(event) {
  // Leaving the viewer goes back to where the reader was, which the browser restores by itself.
  if (event?.oldURL?.includes("#viewer")) return;
  const fields = new URLSearchParams(location.hash.slice(1));
  const target = document.getElementById([...fields.keys()][0]);
  const filter = target?.querySelector(".filter");
  if (filter) {
    filter.value = fields.get("verdict") ?? "";
    if (filter.selectedIndex < 0) filter.value = "";
    filter.dispatchEvent(new Event("change", { bubbles: true }));
    target.scrollIntoView();
  } else if (target?.closest(".point")) {
    target.closest(".point").scrollIntoView();
    target.scrollIntoView({ block: "nearest" });
  }
}
addEventListener("hashchange", followAddress);
addEventListener("load", followAddress);
// A link to the address that the page already has changes nothing, and so raises no event.
addEventListener("click", ({ target }) => {
  if (target.closest("a")?.href === location.href) setTimeout(followAddress);
});
