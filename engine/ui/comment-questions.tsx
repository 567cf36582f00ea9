import type { ReactNode } from "react";
import { ANSWER_PREFIX, type Asking, type CommentDraft, type Question } from "../model/discussion";

function QuestionField({ question, answer }: { question: Question; answer?: string }): ReactNode {
  const { label, tick, choices } = question;
  const field = { name: ANSWER_PREFIX + question.name, required: true };
  if (tick !== undefined) {
    return (
      <label>
        <input {...field} type="checkbox" value={tick} defaultChecked={answer === tick} /> {label}
      </label>
    );
  }
  if (!choices) {
    return (
      <label className="field">
        {label}
        <input {...field} autoComplete="off" defaultValue={answer} />
      </label>
    );
  }
  return (
    <label className="field">
      {label}
      <select {...field} defaultValue={answer ?? ""}>
        <option value="" />
        {choices.map(({ value, label }) => value && <option key={value} value={value} label={label || value} />)}
      </select>
    </label>
  );
}

/** What WordPress's own form requires beyond the usual fields. */
export function CommentQuestions({ asking, draft }: { asking: Asking; draft: CommentDraft }): ReactNode {
  return (
    <>
      <input type="hidden" name="asked" value={asking.sealed} />
      {asking.questions.map((question) => (
        <QuestionField key={question.name} question={question} answer={draft.answers?.[question.name]} />
      ))}
    </>
  );
}
