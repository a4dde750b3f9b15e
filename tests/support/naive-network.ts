import { allStatements, type Project } from '../../src/lib/model/project';
import { answerOf } from '../../src/lib/model/values';
import type { NetworkOptions } from '../../src/lib/network/options/options';

// The formulas of docs/networks.md, written out as loops over dense arrays. It shares no code with
// the engine, which is tested and timed against it.

export interface PlainNetwork {
  time?: string;
  rows: string[];
  columns: string[];
  values: number[][];
}

interface Event {
  number: number;
  document: number;
  time: number;
  row: string;
  column: string;
  level: string;
  weight: number;
}

const DAY = 86_400;
const SECONDS = { seconds: 1, minutes: 60, hours: 3600, days: DAY, weeks: 7 * DAY };
const iso = (time: number) => new Date(time * 1000).toISOString().slice(0, 19);
const timeOf = (text: string) => Date.parse(`${text}Z`) / 1000;
const distinct = (values: string[]) => [...new Set(values)].sort();
const nodesOf = (events: Event[], end: 'row' | 'column') =>
  distinct(events.map((each) => each[end])).filter(Boolean);
const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);
const divide = (a: number, b: number) => (b === 0 ? 0 : a / b);

function startOfPeriod(time: number, period: string) {
  const date = new Date(time * 1000);
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate()];
  if (period === 'day') return Date.UTC(year, month, day) / 1000;
  if (period === 'week') return Date.UTC(year, month, day - ((date.getUTCDay() + 6) % 7)) / 1000;
  return Date.UTC(year, { month, quarter: month - (month % 3) }[period] ?? 0, 1) / 1000;
}

function add(time: number, count: number, unit: string) {
  if (unit in SECONDS) return time + count * SECONDS[unit as keyof typeof SECONDS];
  const date = new Date(time * 1000);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + count * (unit === 'years' ? 12 : 1), day);
  if (date.getUTCDate() !== day) date.setUTCDate(0);
  return date.getTime() / 1000;
}

function unitsApart(a: number, b: number, unit: string) {
  if (unit in SECONDS) return Math.floor(Math.abs(a - b) / SECONDS[unit as keyof typeof SECONDS]);
  const [early, late] = [Math.min(a, b), Math.max(a, b)].map((time) =>
    iso(time).slice(0, 10).split('-').map(Number),
  );
  const months = (late[0] - early[0]) * 12 + late[1] - early[1] - (late[2] < early[2] ? 1 : 0);
  return unit === 'years' ? Math.floor(months / 12) : months;
}

export function naiveSelection(project: Project, options: NetworkOptions) {
  const type = [...project.statementTypes.values()].find(
    ({ label }) => label === options.statementType,
  )!;
  const variables = [...project.variables.values()].filter(
    (each) => each.statementType === type.id,
  );
  const variable = (name: string | null) => variables.find((each) => each.name === name)!;
  const dates = [...project.documents.values()].map(({ date }) => date).sort((a, b) => a - b);
  const bound = (text: string, clock: string) =>
    timeOf(text.length === 10 ? `${text}T${clock}` : text);
  const start = options.start ? bound(options.start, '00:00:00') : dates[0];
  const stop = options.stop ? bound(options.stop, '23:59:59') : dates.at(-1)!;
  const passes = (value: string, list: readonly string[], invert: boolean) =>
    list.length === 0 || list.includes(value) === invert;

  const scope = allStatements(project)
    .map((statement) => ({ statement, source: project.documents.get(statement.document)! }))
    .filter(
      ({ statement, source }) =>
        statement.statementType === type.id &&
        source.date >= start &&
        source.date <= stop &&
        passes(source.author, options.excludeAuthors, options.invertAuthors) &&
        passes(source.source, options.excludeSources, options.invertSources) &&
        passes(source.section, options.excludeSections, options.invertSections) &&
        passes(source.type, options.excludeTypes, options.invertTypes) &&
        passes(
          project.coders.get(statement.coder)!.name,
          options.excludeCoders,
          options.invertCoders,
        ),
    )
    .sort(
      (a, b) =>
        a.source.date - b.source.date ||
        a.source.number - b.source.number ||
        a.statement.start - b.statement.start ||
        a.statement.stop - b.statement.stop ||
        a.statement.number - b.statement.number,
    )
    .map(({ statement, source }) => {
      const read = (name: string | null, fromDocument = false) => {
        if (name === null) return '';
        if (fromDocument) return String(name === 'id' ? source.number : source[name as 'author']);
        const answer = answerOf(project, statement, variable(name));
        return typeof answer === 'string' ? answer : String(Number(answer));
      };
      const attribute = (name: string, column: string) => {
        const { id } = [...project.attributes.values()].find(
          (each) => each.variable === variable(name).id && each.name === column,
        )!;
        return (
          project.entities.get(String(statement.values[variable(name).id]))?.attributes[id] ?? ''
        );
      };
      return {
        number: statement.number,
        document: source.number,
        time: source.date,
        row: read(options.variable1, options.variable1Document),
        column: read(options.variable2, options.variable2Document),
        level: read(options.qualifier, options.qualifierDocument),
        weight: 1,
        passes:
          Object.entries(options.excludeValues).every(([name, list]) =>
            passes(read(name), list, options.invertValues),
          ) &&
          Object.entries(options.excludeAttributes).every(([name, lists]) =>
            Object.entries(lists).every(([column, list]) =>
              passes(attribute(name, column), list, options.invertAttributes),
            ),
          ),
      };
    });

  const ignores = options.qualifierAggregation === 'ignore';
  const seen = new Set<string>();
  const unique = scope
    .filter((each) => each.passes)
    .filter(
      ({ row, column, level }) =>
        options.networkType === 'eventlist' || (row && column && (ignores || level)),
    )
    .filter(({ row, column, level, document, time }) => {
      const within = options.duplicates;
      if (within === 'include') return true;
      const group =
        within === 'document'
          ? document
          : within === 'acrossrange'
            ? 0
            : startOfPeriod(time, within);
      const key = JSON.stringify([row, column, ignores || level, group]);
      return !seen.has(key) && seen.add(key);
    });
  const isFrequent = (event: Event, end: 'row' | 'column', least: number) =>
    least === 1 || unique.filter((other) => other[end] === event[end]).length >= least;
  const kept: Event[] = unique.filter(
    (each) =>
      isFrequent(each, 'row', options.minFrequency1) &&
      isFrequent(each, 'column', options.minFrequency2),
  );

  const kind =
    options.qualifier === null || options.qualifierDocument
      ? 'short text'
      : variable(options.qualifier).dataType;
  const levels = kind === 'boolean' ? ['0', '1'] : distinct(scope.map(({ level }) => level));
  if (kind === 'integer') levels.sort((a, b) => Number(a) - Number(b));
  return { scope, kept, start, stop, kind, levels };
}

type Selection = ReturnType<typeof naiveSelection>;

function matrix(
  events: Event[],
  rows: string[],
  columns: string[],
  { kind, levels }: Selection,
  options: NetworkOptions,
) {
  const { qualifierAggregation: aggregation, normalization } = options;
  const x = rows.map(() => columns.map(() => levels.map(() => 0)));
  for (const { row, column, level, weight } of events)
    x[rows.indexOf(row)][columns.indexOf(column)][levels.indexOf(level)] += weight;
  const n = x.map((row) => row.map(sum));
  const a = n.map(sum);
  const k = levels.map(Number);

  if (options.networkType === 'twomode') {
    const cells = x.map((row) =>
      row.map((counts) => {
        if (aggregation === 'combine')
          return counts.reduce((bits, count) => bits * 2 + (count > 0 ? 1 : 0), 0);
        if (aggregation === 'ignore' || kind === 'short text') return sum(counts);
        return kind === 'boolean'
          ? counts[1] - counts[0]
          : sum(counts.map((count, at) => count * k[at]));
      }),
    );
    const mass =
      aggregation === 'combine' ? cells.map((row) => row.map((cell) => (cell ? 1 : 0))) : n;
    return cells.map((row, i) =>
      row.map((cell, j) => {
        if (normalization === 'no') return cell;
        return divide(
          cell,
          sum(normalization === 'activity' ? mass[i] : mass.map((other) => other[j])),
        );
      }),
    );
  }

  const [min, max] = options.qualifierScale ?? [k[0], k.at(-1)!];
  const d = k.map((one) => k.map((other) => divide(Math.abs(one - other), max - min)));
  return rows.map((_, i) =>
    rows.map((_, i2) => {
      if (i === i2) return 0;
      let [any, near, far, both, alone] = [0, 0, 0, 0, 0];
      for (let j = 0; j < columns.length; j++) {
        const one = x[i][j];
        const other = x[i2][j];
        any += n[i][j] * n[i2][j];
        for (let l = 0; l < levels.length; l++) {
          both += one[l] * other[l];
          alone += (other[l] === 0 ? one[l] : 0) + (one[l] === 0 ? other[l] : 0);
          for (let l2 = 0; l2 < levels.length; l2++) {
            near += one[l] * other[l2] * (1 - d[l][l2]);
            far += one[l] * other[l2] * d[l][l2];
          }
        }
      }
      const [congruence, conflict] = kind === 'short text' ? [both, alone] : [near, far];
      const tie = { ignore: any, congruence, conflict, subtract: congruence - conflict }[
        aggregation as 'ignore'
      ];
      const divisor = {
        no: 1,
        average: (a[i] + a[i2]) / 2,
        jaccard: both + alone,
        cosine: a[i] * a[i2],
      };
      return divide(tie, divisor[normalization as 'no']);
    }),
  );
}

function attenuated(kept: Event[], rows: string[], options: NetworkOptions) {
  const { qualifierAggregation: aggregation, normalization, lambda } = options;
  const term = (event: Event, other: string, qualifies: (level: string) => boolean) => {
    const earlier = kept.findLast(
      (each) =>
        each.row === other &&
        each.column === event.column &&
        each.time < event.time &&
        qualifies(each.level),
    );
    const alike = kept.filter(
      (each) =>
        each.row === event.row &&
        each.column === event.column &&
        (aggregation === 'ignore' || each.level === event.level),
    );
    return earlier
      ? Math.exp((-lambda * (event.time - earlier.time)) / DAY) /
          (normalization === 'average' ? alike.length : 1)
      : 0;
  };
  return rows.map((row) =>
    rows.map((other) => {
      const own = kept.filter((event) => event.row === row && row !== other);
      const total = (test: (mine: string, theirs: string) => boolean) =>
        sum(own.map((event) => term(event, other, (level) => test(event.level, level))));
      const [congruence, conflict] = [total((a, b) => a === b), total((a, b) => a !== b)];
      return { ignore: total(() => true), congruence, conflict, subtract: congruence - conflict }[
        aggregation as 'ignore'
      ];
    }),
  );
}

function slices({ kept, start, stop }: Selection, options: NetworkOptions) {
  const { period, timeWindow: unit, kernel, windowSize, windowStep } = options;
  const between = (from: number, to: number) =>
    kept.filter(({ time }) => time >= from && time <= to);
  const all: { time: number; events: Event[] }[] = [];
  if (period !== 'no') {
    const days = [];
    for (let day = startOfPeriod(start, 'day'); start <= stop && day <= stop; day += DAY)
      days.push(startOfPeriod(day, period));
    return [...new Set(days)].map((time) => ({
      time,
      events: kept.filter((each) => startOfPeriod(each.time, period) === time),
    }));
  }
  const h = Math.floor((kernel === 'no' ? windowSize : windowSize + 1) / 2);
  if (unit === 'events') {
    for (let at = h; at + h < kept.length; at++)
      all.push({ time: kept[at].time, events: between(kept[at - h].time, kept[at + h].time) });
  } else if (kernel === 'no') {
    for (let time = start; time <= stop; time = add(time, 1, unit)) {
      const [from, to] = [add(time, -h, unit), add(time, h, unit)];
      if (from >= start && to <= stop) all.push({ time, events: between(from, to) });
    }
  } else if (kept.length > 0) {
    for (
      let time = add(kept[0].time, h, unit);
      time <= add(kept.at(-1)!.time, -h, unit);
      time = add(time, 1, unit)
    ) {
      const reached =
        kernel === 'gaussian' ? kept : between(add(time, -h, unit), add(time, h, unit));
      const events = reached.map((event) => {
        const u = unitsApart(event.time, time, unit) / h;
        const z = {
          uniform: 0.5,
          epanechnikov: 0.75 * (1 - u ** 2),
          triangular: 1 - u,
          gaussian: Math.exp(-(u ** 2) / 2) / Math.sqrt(2 * Math.PI),
        }[kernel];
        return { ...event, weight: options.networkType === 'onemode' ? Math.sqrt(z) : z };
      });
      all.push({ time, events });
    }
  }
  return all.filter((_, at) => at % windowStep === 0);
}

export function* naiveNetworks(project: Project, options: NetworkOptions): Generator<PlainNetwork> {
  const selection = naiveSelection(project, options);
  const { scope, kept } = selection;
  const network = (events: Event[], nodesFrom: Event[]) => {
    const [rows, columns] = (['row', 'column'] as const).map((end) =>
      nodesOf(options.isolates ? scope : nodesFrom, end),
    );
    const values = matrix(events, rows, columns, selection, options);
    return { rows, columns: options.networkType === 'onemode' ? rows : columns, values };
  };
  if (options.temporal === 'attenuation') {
    const empty = network([], kept);
    yield { ...empty, values: attenuated(kept, empty.rows, options) };
  } else if (options.temporal === 'sum') {
    const total = network([], kept);
    for (const { events } of slices(selection, options)) {
      const { rows, columns, values } = network(events, events);
      for (const [i, row] of rows.entries())
        for (const [j, column] of columns.entries())
          total.values[total.rows.indexOf(row)][total.columns.indexOf(column)] += values[i][j];
    }
    yield total;
  } else if (options.period === 'no' && options.timeWindow === 'no') {
    yield network(kept, kept);
  } else {
    for (const { time, events } of slices(selection, options))
      yield { time: iso(time), ...network(events, options.kernel === 'no' ? events : kept) };
  }
}
