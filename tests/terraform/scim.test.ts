import { useAccount } from "../support/account";
import { describeWithTerraform, TerraformProject } from "../support/terraform";

describeWithTerraform("a SCIM access token", () => {
  const account = useAccount();

  test("is never printed, and is renewed near its end and with its integration", async () => {
    const project = await TerraformProject.attached(account);
    project.write(`resource "snowplan_scim_integration" "okta" {
        name        = "OKTA"
        scim_client = "OKTA"
        run_as_role = "USERADMIN"
      }
      resource "snowplan_scim_access_token" "okta" {
        integration = snowplan_scim_integration.okta.name
      }`);
    const tokens = new Set<string>();
    async function apply() {
      expect(await project.apply()).not.toContain("ver:1-hint");
      tokens.add(project.stateOf("snowplan_scim_access_token.okta").attributes.token);
    }

    await apply();
    project.edit(/"expires_at": "[^"]*"/, `"expires_at": "${new Date().toISOString()}"`, "terraform.tfstate");
    await apply();
    project.edit('scim_client = "OKTA"', 'scim_client = "GENERIC"');
    await apply();
    await project.expectEmptyPlan();
    expect([...tokens]).toEqual(Array(3).fill(expect.stringMatching(/^ver:1-hint/)));
  });
});
