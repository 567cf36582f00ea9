// A form that is sent offline. The notice holds it, in memory alone, and its "Try again" sends it.
import { UNSENT_NOTE } from "./names";
import { notice } from "./pages";

type Entry = [name: string, value: string, file?: { name: string; type: string }];

/** A file comes in base64. */
const SEND_ON_RETRY = `entries=>{
const form=Object.assign(document.createElement("form"),{method:"post",hidden:true});
for(const[name,value,file]of entries){
const input=Object.assign(document.createElement("input"),file?{name,type:"file"}:{name,type:"hidden",value});
if(file){const list=new DataTransfer();list.items.add(new File([Uint8Array.from(atob(value),c=>c.charCodeAt(0))],file.name,file));input.files=list.files;form.setAttribute("enctype","multipart/form-data")}
form.append(input)}
document.querySelector("[${UNSENT_NOTE}]")?.removeAttribute("hidden");
document.querySelector('main a[href=""]').addEventListener("click",event=>{event.preventDefault();document.body.append(form);HTMLFormElement.prototype.submit.call(form)})}`;

async function toEntry([name, value]: [string, FormDataEntryValue]): Promise<Entry> {
  if (typeof value === "string") return [name, value];
  const bytes = Array.from(new Uint8Array(await value.arrayBuffer()), (byte) => String.fromCharCode(byte));
  return [name, btoa(bytes.join("")), { name: value.name, type: value.type }];
}

/** Where this fails, the browser shows its own error, and its reload sends the form. */
export async function sendOrHold(request: Request): Promise<Response> {
  const copy = request.clone();
  const reply = await fetch(request).catch(() => undefined);
  if (reply) return reply;
  const page = await notice();
  if (page.type === "error") return page;
  const entries = await Promise.all([...(await copy.formData())].map(toEntry));
  const script = `<script>(${SEND_ON_RETRY})(${JSON.stringify(entries).replaceAll("<", "\\u003c")})</script>`;
  const headers = new Headers(page.headers);
  headers.delete("content-length");
  return new Response((await page.text()) + script, { status: page.status, headers });
}
