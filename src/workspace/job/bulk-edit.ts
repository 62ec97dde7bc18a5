import { graphql, type Schema } from '../schema/graphql';
import { startJob } from './job';

const START = graphql(`
  mutation StartBulkEdit($input: BulkEditInput!) {
    bulkEditStart(input: $input) {
      job {
        id
      }
    }
  }
`);

export const startBulkEdit = (input: Schema<'BulkEditInput'>): Promise<string> => startJob(START, { input });
