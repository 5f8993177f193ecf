import { describeRecordedCalls } from './replay';

describeRecordedCalls('indefinite');
