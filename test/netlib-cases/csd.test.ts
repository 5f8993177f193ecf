import { describeRecordedCalls } from './replay';

describeRecordedCalls('csd');
