import { blockCases } from './blocks.cases';
import { chartCases } from './charts.cases';
import { contentCases } from './content.cases';
import { formCases } from './forms.cases';
import { overlayCases } from './overlays.cases';
import { productCases } from './product.cases';

export const cases = { ...blockCases, ...formCases, ...overlayCases, ...contentCases, ...productCases, ...chartCases };
