export interface Question {
  readonly title: string;
  readonly text?: string;
  /** The label of the button that says yes: a verb, never "OK". */
  readonly action: string;
  /** The label of a second way to go on. */
  readonly alternative?: string;
  readonly danger?: boolean;
}

export interface TextQuestion extends Question {
  readonly label: string;
  readonly value?: string;
}

export type OpenQuestion = (Question | TextQuestion) & { readonly answer: (text?: string) => void };

class Questions {
  current: OpenQuestion | undefined = $state.raw();

  async confirm(question: Question): Promise<boolean> {
    return (await this.open(question)) !== undefined;
  }

  /** Which button was pressed. Undefined if the user cancels. */
  async choose(question: Question): Promise<'action' | 'alternative' | undefined> {
    const answer = await this.open(question);
    if (answer === undefined) return undefined;
    return answer === question.alternative ? 'alternative' : 'action';
  }

  /** Undefined if the user cancels. */
  askText(question: TextQuestion): Promise<string | undefined> {
    return this.open(question);
  }

  private open(question: Question): Promise<string | undefined> {
    this.current?.answer();
    return new Promise((resolve) => {
      const answer = (text?: string): void => {
        this.current = undefined;
        resolve(text);
      };
      this.current = { ...question, answer };
    });
  }
}

export const questions = new Questions();
