import { describe, expect, test } from 'vitest';
import { formatDateTime } from '$lib/model/time';
import { dateIn, findDate, orderOf, readDate, type DateOrder } from './dates';

const iso = (text: string, order?: DateOrder) => {
  const time = readDate(text, order);
  return time === undefined ? undefined : formatDateTime(time).replace('T00:00:00', '');
};

test.each([
  '3. März 2021',
  '3 mars 2021',
  '3 maart 2021 woensdag',
  'Mittwoch, 3. MAERZ 2021',
  'miércoles, 3 de marzo de 2021',
  'marzo 3, 2021 miércoles',
  '3 de março de 2021',
  '3 marca 2021',
  '3 марта 2021 г.',
  'Wednesday, March 3rd, 2021',
  'the 3rd of March 2021',
  'Mar. 3, 2021',
  '03-Mar-21',
  '03MAR2021',
  '3 mrt. 2021',
  '2021-03-03',
  '2021/3/3',
  '2021.03.03',
  '20210303',
  '2021年3月3日',
  '3.3.2021',
  '3. 3. 2021',
  '03/03/21',
  '3\u00a0March\u00a02021',
])('%s is 2021-03-03', (text) => expect(iso(text)).toBe('2021-03-03'));

test.each([
  ['July 4, 2019 Thursday 1:04 PM GMT', '2019-07-04T13:04:00'],
  ['July 4, 2019 12:04 a.m.', '2019-07-04T00:04:00'],
  ['2012-01-09T01:35:58Z', '2012-01-09T01:35:58'],
  ['2012-01-09T23:35:58.120+05:30', '2012-01-09T23:35:58'],
  ['1er août 2020 à 15h32', '2020-08-01T15:32:00'],
  ['31.03.2014 9.30 Uhr', '2014-03-31T09:30:00'],
  ['Wed Mar 3 09:20:00 CET 2021', '2021-03-03T09:20:00'],
  ['12/31/99', '1999-12-31'],
  ['juillet 2003', '2003-07-01'],
  ['2003', '2003-01-01'],
])('%s is %s', (text, expected) => expect(iso(text)).toBe(expected));

test.each([
  '',
  'soon',
  '2021-02-30',
  '31 February 2021',
  '13/13/2021',
  '3 dogs 2021',
  '10.0.12.15',
])('"%s" is no date', (text) => expect(iso(text)).toBeUndefined());

test('finds a date among other numbers', () => {
  expect(findDate('012_Courier_2023.10.27')).toMatchObject({ text: '2023.10.27', index: 12 });
  expect(findDate('Report 2003')).toBeUndefined();
});

describe('dates such as 03/04/2021', () => {
  const order = (...texts: string[]) => orderOf(texts.map((text) => dateIn(text)!));

  test('are decided from the whole batch', () => {
    expect(order('03/04/2021', '25/04/2021')).toBe('dmy');
    expect(order('03/04/2021', '04/25/2021')).toBe('mdy');
    expect(order('03.04.2021')).toBe('dmy');
    expect(order('03.04.2021', '04.25.2021')).toBe('mdy');
  });

  test('are otherwise left open', () => {
    expect(order('03/04/2021', '2021-04-25', '25 April 2021')).toBeUndefined();
    expect(order('03/04/2021', '25/04/2021', '04/25/2021')).toBeUndefined();
    expect(iso('03/04/2021')).toBeUndefined();
    expect(iso('03/04/2021', 'dmy')).toBe('2021-04-03');
    expect(iso('03/04/2021', 'mdy')).toBe('2021-03-04');
  });
});

test.each([
  '٢٠٢١-٠٣-٢٥',
  '٢٥\u200f/٣\u200f/٢٠٢١',
  '۲۰۲۱/۰۳/۲۵',
  '٢٥ مارس ٢٠٢١',
  '25 آذار، 2021',
  '２０２１年３月２５日',
])('other digits and Arabic months: %s', (text) => {
  expect(findDate(`\u200fتقرير ${text} نهائي`)).toMatchObject({
    text,
    index: 7,
    dmy: Date.UTC(2021, 2, 25) / 1000,
  });
});
