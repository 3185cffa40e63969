// A part's ticks stand for the numbers in its hidden box, which is kept and saved like any other.
for (const list of document.querySelectorAll(".ticks")) {
  const box = list.closest(".part").querySelector(".answer input");
  const ticks = [...list.querySelectorAll("input")];
  const none = ticks.at(-1);

  const show = () => {
    const numbers = box.value.match(/\d+/g) ?? [];
    for (const [index, tick] of ticks.entries()) tick.checked = numbers.includes(String(index + 1));
  };
  show();
  box.addEventListener("input", show);

  list.addEventListener("change", ({ target }) => {
    const stands = (tick) => tick.checked && (tick === none) === (target === none);
    box.value = ticks.flatMap((tick, index) => (stands(tick) ? [index + 1] : [])).join(", ");
    box.dispatchEvent(new Event("input", { bubbles: true }));
  });
}
