import { useAccount } from "../support/account";
import { keyPair, withoutArmour } from "../support/key-pair";
import { describeWithPulumi, TestProject } from "../support/pulumi";

describeWithPulumi("a user's credentials", () => {
  const account = useAccount();

  test("are in neither output nor state, even after a refused key, and the next run finishes the job", async () => {
    const [short, good] = [keyPair(1024).publicKey, keyPair().publicKey];
    const password = "Correct horse 9 battery";
    const project = new TestProject(account);
    const declare = (more: object) => project.yaml({ ann: { type: "User", properties: { name: "ANN", ...more } } });
    await declare({}).succeeds("up --skip-preview");
    const seen = [
      await declare({ password, rsaPublicKey: short }).fails("up --diff --skip-preview"),
      project.stateText(),
    ];
    seen.push(await declare({ password, rsaPublicKey: good }).succeeds("up --diff --refresh"), project.stateText());

    expect(account.statements.filter((sql) => sql.includes("SET PASSWORD"))).toHaveLength(1);
    expect(await account.execute("SHOW USERS LIKE 'ANN'")).toMatchObject([
      { has_password: "true", has_rsa_public_key: "true" },
    ]);
    for (const secret of [password, ...[short, good].map((key) => withoutArmour(key).slice(64, 96))])
      expect(seen.join()).not.toContain(secret);
  });
});
