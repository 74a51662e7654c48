import { readPreview } from "../../provider/report/read-preview";
import { pulumiPreview, terraformPlan } from "./previews";

const comment = 'größe } " \\ 😀';
const items = [["AccountRole", undefined, { name: "R", comment }]] as const;
const pulumi = JSON.stringify(pulumiPreview(items), null, 4);
const terraform = JSON.stringify(terraformPlan(items));
const utf16 = (text: string) => Buffer.from(text, "utf16le");

describe.each([
  ["Pulumi's preview", pulumi],
  ["Terraform's plan", terraform],
])("%s is read", (_, text) => {
  test.each([
    ["with a byte-order mark", Buffer.from(`\ufeff${text}`)],
    ["as PowerShell saves it", utf16(`\ufeff${text}\n`.replaceAll("\n", "\r\n"))],
    ["in UTF-16 without a mark", utf16(text)],
    ["in big-endian UTF-16", utf16(`\ufeff${text}`).swap16()],
    ["among log lines", Buffer.from(`[command]run {x}\n{"level":"info"}\n{"odd\n${text}\n::debug::exit {0}\n`)],
  ])("%s", (_title, bytes) => {
    expect(readPreview(bytes).entries.map(({ to }) => to)).toEqual([{ name: "R", comment }]);
  });
});

test.each([
  ["nothing", " \n", /empty[^]*pulumi preview --json[^]*terraform show -json/],
  ["a binary plan", Buffer.from("504b03041400080008ff", "hex"), /binary plan[^]*terraform show -json/],
  ["Terraform's stream", '{"@module":"terraform.ui"}\n{"@module":"terraform.ui"}', /streams[^]*terraform show -json/],
  ["a state file", '{"version":4,"lineage":"x"}', /state[^]*terraform show -json/],
  ["a shown state", '{"format_version":"1.0","terraform_version":"1.11.4","values":{}}', /state[^]*terraform show/],
  ["an exported stack", '{"version":3,"deployment":{}}', /state[^]*pulumi preview --json/],
  ["Pulumi's events", '{"sequence":0}\n{"sequence":1}', /events[^]*pulumi preview --json/],
  ["a preview as text", "Previewing update (dev):\n", /no JSON[^]*pulumi preview --json/],
  ["half a preview", pulumi.slice(0, 300), /cut short[^]*pulumi preview --json/],
  ["two previews", `${pulumi}\n${pulumi}`, /2 previews/],
  ["other JSON with steps", '{"steps":[{"run":"make"}]}', /steps\.0\.op[^]*pulumi preview --json/],
  ["another code page", Buffer.from(pulumi, "latin1"), /UTF-8 or UTF-16/],
])("%s is refused, with the way out", (_, input, message) => {
  expect(() => readPreview(Buffer.from(input))).toThrow(message);
});
