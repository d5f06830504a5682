// The worker that reads files.

import { initSync, speak } from "#reader";
import { readerCalls } from "./reader-calls";
import { serve } from "./serve";

serve({ initSync, speak }, readerCalls());
