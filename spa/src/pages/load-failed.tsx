import { strings } from "@blogzone/theme/strings";

export function LoadFailed() {
  return (
    <div className="notice">
      <h1>{strings.unavailable.title}</h1>
      <p>{strings.unavailable.message}</p>
      <button className="button" type="button" onClick={() => location.reload()}>
        {strings.unavailable.retry}
      </button>
    </div>
  );
}
