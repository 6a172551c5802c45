import { assetAddress, type Choice, pick } from "../dialogs";
import { changed, make, on } from "../page";

/** The fields that hold a page, a file, an image, a link or a category. */
export function enhancePickers(form: HTMLFormElement): void {
    on(form, "click", "[data-do=choose]", (button) => choose(button.closest(".picker") as HTMLElement));
    on(form, "click", "[data-do=clear]", (button) => {
        const picker = button.closest(".picker") as HTMLElement;
        set(picker, { value: "", title: "" });
        picker.querySelector<HTMLElement>("[data-do=choose]")?.focus();
    });
}

/** Whether something was chosen. */
export async function choose(picker: HTMLElement): Promise<boolean> {
    const choice = await pick(picker.dataset.source ?? "");
    if (choice) {
        set(picker, choice);
    }
    return choice !== null;
}

function set(picker: HTMLElement, choice: Choice): void {
    (picker.querySelector("input") as HTMLInputElement).value = choice.value;
    picker.querySelector(".picked > span")?.replaceChildren(choice.title);
    picker.querySelector("img")?.remove();
    if (choice.value && picker.dataset.source?.includes("/pick/images/")) {
        picker.querySelector(".picked")?.prepend(make("img", { src: assetAddress(choice.value, 320), alt: "" }));
    }
    changed(picker);
}
