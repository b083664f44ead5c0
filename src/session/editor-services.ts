import type { LanguageId } from '../languages';
import { loadService } from '../languages/loading';
import type { Schema } from '../seam/schema';
import type { LanguageService } from '../seam/service';
import { answer, type Call } from './calls';

/** The editor's services for every language, each loaded when it is first asked. */
export class EditorServices {
  private readonly loaded = new Map<LanguageId, { readonly service: LanguageService; schema?: Schema }>();
  private schema: Schema | undefined;

  setSchema(schema: Schema): void {
    this.schema = schema;
  }

  async ask(language: LanguageId, call: Call<LanguageService>): Promise<unknown> {
    const entry = this.loaded.get(language) ?? { service: await loadService(language) };
    this.loaded.set(language, entry);
    if (this.schema && entry.schema !== this.schema) {
      entry.schema = this.schema;
      entry.service.setSchema(this.schema);
    }
    return answer(entry.service, call);
  }
}
