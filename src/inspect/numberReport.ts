import type { NumberLiteral } from '../syntax/numbers/literal';
import { floatReport } from './floatReport';
import { integerReport, logicReport } from './integerReport';
import { type InspectOptions, refusalReport, type Report } from './report';

export function numberReport(text: string, literal: NumberLiteral, options: InspectOptions): Report {
  switch (literal.kind) {
    case 'integer':
      return integerReport(text, literal, options);
    case 'float':
      return floatReport(text, literal, options);
    case 'logic':
      return logicReport(text, literal, options);
    case 'refusal':
      return refusalReport(text, literal.reason);
  }
}
