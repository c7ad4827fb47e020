import { expect, test } from "vitest";
import { readCoordinates } from "./coordinates";

test.each([
  "-23.55, -46.63",
  "-23.55,-46.63",
  " (−23.55 −46.63) ",
  "-23,55; -46,63",
  "-23,55, -46,63",
  "geo:-23.55,-46.63?z=17",
  "https://www.openstreetmap.org/#map=17/-23.55/-46.63",
  "https://www.openstreetmap.org/?mlat=-23.55&mlon=-46.63#map=5/1/2",
  "https://www.google.com/maps/place/X/@-23.1,-46.1,17z/data=!3d-23.55!4d-46.63",
  "https://maps.apple.com/?ll=-23.55%2C-46.63",
])("reads %s", (text) => {
  expect(readCoordinates(text)).toEqual({ latitude: -23.55, longitude: -46.63 });
});

test.each(["", "1 Example Street", "51.5", "51,5", "91, 0", "0, 181"])("refuses %j", (text) => {
  expect(readCoordinates(text)).toBeNull();
});
