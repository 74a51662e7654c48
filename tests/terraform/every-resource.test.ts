import { isDeepStrictEqual } from "node:util";
import { typeNameOf } from "../../provider/hosts/terraform/attributes";
import { hclImport, hclResource } from "../../provider/hosts/terraform/hcl";
import { resourceNamed } from "../../provider/resources";
import { type Simulator, startSimulator } from "../../simulator";
import { allCases } from "../lifecycle/cases";
import { witnessed } from "../lifecycle/harness";
import { isWrite } from "../support/account";
import { type Change, describeWithTerraform, providerBlockFor, TerraformProject } from "../support/terraform";

// Cases use the same names, so each has an account of its own. One run of Terraform takes them all, each through a
// provider of its own. A case is created with the least inputs, then given each of its changes.
const subjects = allCases.map((testCase, index) => ({
  testCase,
  resource: resourceNamed(testCase.resource),
  name: `case${index}`,
  address: `${typeNameOf(testCase.resource)}.case${index}`,
  account: undefined as unknown as Simulator,
}));
type Subject = (typeof subjects)[number];
const traceable = subjects.filter(({ testCase }) => !testCase.isUntraceable);

/** Every change of every case takes minutes. By default each case gets the one that sets the most. */
const changesOf = ({ testCase: { changes, unseenChanges = [] } }: Subject) =>
  process.env.EVERY_CHANGE
    ? [...changes, ...unseenChanges]
    : changes.toSorted((a, b) => JSON.stringify(b).length - JSON.stringify(a).length).slice(0, 1);

const inputsOf = ({ testCase }: Subject, change = {}) => JSON.parse(JSON.stringify({ ...testCase.inputs, ...change }));

const blockOf = (subject: Subject, change = {}) =>
  hclResource(subject.resource, subject.name, inputsOf(subject, change)).replace(
    "{",
    `{\n  provider = ${subject.name}`,
  );

const perCase = async <T>(ask: (subject: Subject) => T | Promise<T>) =>
  Object.fromEntries(await Promise.all(traceable.map(async (each) => [each.address, await ask(each)] as const)));

const differences = ({ address, change: { actions, before, after } }: Change) => ({
  address,
  actions,
  values: Object.keys({ ...before, ...after })
    .filter((name) => !isDeepStrictEqual(before?.[name], after?.[name]))
    .map((name) => [name, before?.[name], after?.[name]]),
});

const askAccounts = () => perCase((each) => witnessed(each.account, each.testCase, inputsOf(each)));
const countWrites = () => perCase(({ account }) => account.statements.filter(isWrite).length);

afterAll(() => Promise.all(subjects.map(({ account }) => account?.close())));

describeWithTerraform("every resource", () => {
  test(
    "is created, needs nothing more, is imported, changed and destroyed",
    async () => {
      const project = new TerraformProject();
      const sourceOf = ({ name }: Subject) => `snowplan.local/${name}/snowplan`;
      for (const subject of subjects) {
        subject.account = await startSimulator();
        for (const sql of subject.testCase.setUp) await subject.account.execute(sql);
        await project.attach(sourceOf(subject), { resources: [subject.resource], lookups: [] });
      }
      project.writeJson("providers.tf.json", {
        terraform: {
          required_providers: Object.fromEntries(subjects.map((each) => [each.name, { source: sourceOf(each) }])),
        },
        provider: Object.fromEntries(
          subjects.map(({ name, account, testCase: { warehouse } }) => [
            name,
            { ...providerBlockFor(account), warehouse },
          ]),
        ),
      });
      const declare = (changeOf: (subject: Subject) => object | undefined) =>
        project.write(subjects.map((each) => blockOf(each, changeOf(each))).join("\n"));
      async function applyAndSettle() {
        await project.apply();
        const { changes, drift } = await project.plan();
        expect([...changes, ...drift].flatMap(differences)).toEqual([]);
      }

      const absent = await askAccounts();
      declare(() => ({}));
      await applyAndSettle();
      const created = await askAccounts();
      for (const { address } of traceable)
        expect({ [address]: created[address] }).not.toEqual({ [address]: absent[address] });

      const writes = await countWrites();
      const imports = traceable.map(({ resource, name, address }) =>
        hclImport(resource, name, project.stateOf(address).attributes.id),
      );
      const state = JSON.parse(project.read("terraform.tfstate"));
      state.resources = state.resources.filter((stored) => !traceable.some(({ name }) => name === stored.name));
      project.write(imports.join("\n"), "imports.tf").writeJson("terraform.tfstate", state);
      await applyAndSettle();
      expect(await countWrites()).toEqual(writes);
      project.remove("imports.tf");

      for (let round = 0; subjects.some((each) => round < changesOf(each).length); round++) {
        declare((each) => changesOf(each)[round]);
        await applyAndSettle();
        declare(() => ({}));
        await project.apply();
        expect(await askAccounts()).toEqual(created);
      }

      await project.succeeds("destroy -auto-approve");
      expect(await askAccounts()).toEqual(absent);
    },
    process.env.EVERY_CHANGE ? 3_600_000 : undefined,
  );
});
