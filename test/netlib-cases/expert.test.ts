import { describeRecordedCalls } from './replay';

describeRecordedCalls('expert');
