import type { DateRange } from "@/lib/dosing/regimen";
import type { ZoneVersion } from "@/lib/dosing/schema";
import { formatQuantity } from "@/lib/dosing/words";
import { instantFor } from "@/lib/dosing/zones";
import { axisOf, bandsOf, instantsOf, type Point, tickDates } from "@/lib/measurements/figures";
import type { Part } from "@/lib/measurements/plausible";
import type { Plan } from "@/lib/measurements/schema";
import { isPartOutside } from "@/lib/measurements/target";
import { COLOURS, type Strip } from "@/lib/platform/pdf/style";
import type { Sheet } from "../frame";

const HEIGHT = 100;
const MARGIN = { top: 6, left: 30, bottom: 16 };
const MOST_DATES = 12;
/** Past this many, plain dots would run into each other. */
const CROWD = 120;

interface Readings {
  plan: Plan;
  points: Point[];
  zones: readonly ZoneVersion[];
  range: DateRange;
}

/** A line over the target's stripes. A reading outside them is a triangle. */
export async function plotReadings({ doc, words }: Sheet, readings: Readings): Promise<Strip> {
  const { plan, points, zones, range } = readings;
  const { pdf } = doc;
  const axis = axisOf(points, plan);
  const { start, end } = instantsOf(zones, range);
  const width = doc.width - MARGIN.left;
  const across = (at: number): number => ((at - start) / (end - start)) * width;
  const down = (value: number): number => ((axis.most - value) / (axis.most - axis.least)) * HEIGHT;
  const label = (text: string): ReturnType<typeof doc.type.label> =>
    doc.type.label({ text, size: 7.5, colour: COLOURS.muted });

  const steps = Math.round((axis.most - axis.least) / axis.step);
  const levels = await Promise.all(
    Array.from({ length: steps + 1 }, async (_, index) => {
      const value = Math.min(axis.least + index * axis.step, axis.most);
      return { top: down(value), name: await label(formatQuantity(value, words.locale)) };
    }),
  );
  const { step, days } = tickDates(range);
  const named = days.filter((_, index) => index % Math.ceil(days.length / MOST_DATES) === 0);
  const dates = await Promise.all(
    named.map(async (date) => ({
      left: across(instantFor(zones, date, "12:00")),
      name: await label(words.date(date, step === "month" ? "monthShort" : "day")),
    })),
  );

  function drawLine(part: Part, x: number, y: number): void {
    const dots = points.map((point) => {
      const place = { left: x + across(point.at), top: y + down(point[part] ?? 0) };
      return { ...place, isMarked: isPartOutside(point, plan, part) };
    });
    dots.forEach(({ left, top }, index) => (index ? pdf.lineTo(left, top) : pdf.moveTo(left, top)));
    pdf.lineWidth(0.8).stroke(COLOURS.brand);
    for (const { left, top, isMarked } of dots) {
      if (isMarked) {
        pdf.polygon([left, top - 3.5], [left + 3, top + 2], [left - 3, top + 2]).fill(COLOURS.bad);
      } else if (dots.length <= CROWD) pdf.circle(left, top, 1.4).fill(COLOURS.brand);
    }
  }

  function draw(left: number, top: number): void {
    const [x, y] = [left + MARGIN.left, top + MARGIN.top];
    for (const { from, to } of bandsOf(plan, axis)) {
      pdf.rect(x, y + down(to), width, down(from) - down(to)).fill(COLOURS.soft);
    }
    for (const { top: level, name } of levels) {
      doc.rule(x, y + level, width, COLOURS.line);
      name.draw(x - name.width - 4, y + level - name.height / 2);
    }
    for (const { left: place, name } of dates) {
      name.draw(x + Math.min(place - name.width / 2, width - name.width), y + HEIGHT + 3);
    }
    drawLine("value", x, y);
    if (plan.type === "bloodPressure") drawLine("diastolic", x, y);
  }

  return { height: MARGIN.top + HEIGHT + MARGIN.bottom, draw };
}
