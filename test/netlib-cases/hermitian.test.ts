import { describeRecordedCalls } from './replay';

describeRecordedCalls('hermitian');
