// Generated from the resource declarations by `make generate`. Do not edit.

import { Construct } from 'constructs';
import * as cdktf from 'cdktf';

// Configuration

export interface DataSnowplanNotificationIntegrationConfig extends cdktf.TerraformMetaArguments {
  /**
  * The notification integration's name, which is case-sensitive.
  */
  readonly name: string;
}

/**
* Represents a snowplan_notification_integration
*/
export class DataSnowplanNotificationIntegration extends cdktf.TerraformDataSource {

  // =================
  // STATIC PROPERTIES
  // =================
  public static readonly tfResourceType = "snowplan_notification_integration";

  // ==============
  // STATIC Methods
  // ==============
  /**
  * Generates CDKTF code for importing a DataSnowplanNotificationIntegration resource upon running "cdktf plan <stack-name>"
  * @param scope The scope in which to define this construct
  * @param importToId The construct id used in the generated config for the DataSnowplanNotificationIntegration to import
  * @param importFromId The id of the existing DataSnowplanNotificationIntegration that should be imported.
  * @param provider? Optional instance of the provider where the DataSnowplanNotificationIntegration to import is found
  */
  public static generateConfigForImport(scope: Construct, importToId: string, importFromId: string, provider?: cdktf.TerraformProvider) {
        return new cdktf.ImportableResource(scope, importToId, { terraformResourceType: "snowplan_notification_integration", importId: importFromId, provider });
      }

  // ===========
  // INITIALIZER
  // ===========

  /**
  * Create a new snowplan_notification_integration Data Source
  *
  * @param scope The scope in which to define this construct
  * @param id The scoped construct ID. Must be unique amongst siblings in the same scope
  * @param options DataSnowplanNotificationIntegrationConfig
  */
  public constructor(scope: Construct, id: string, config: DataSnowplanNotificationIntegrationConfig) {
    super(scope, id, {
      terraformResourceType: 'snowplan_notification_integration',
      terraformGeneratorMetadata: {
        providerName: 'snowplan',
        providerVersion: '0.1.0'
      },
      provider: config.provider,
      dependsOn: config.dependsOn,
      count: config.count,
      lifecycle: config.lifecycle,
      provisioners: config.provisioners,
      connection: config.connection,
      forEach: config.forEach
    });
    this._name = config.name;
  }

  // ==========
  // ATTRIBUTES
  // ==========

  // name - computed: false, optional: false, required: true
  private _name?: string; 
  public get name() {
    return this.getStringAttribute('name');
  }
  public set name(value: string) {
    this._name = value;
  }
  // Temporarily expose input value. Use with caution.
  public get nameInput() {
    return this._name;
  }

  // type - computed: true, optional: false, required: false
  public get type() {
    return this.getStringAttribute('type');
  }

  // notification_provider - computed: true, optional: false, required: false
  public get notificationProvider() {
    return this.getStringAttribute('notification_provider');
  }

  // aws_sns_topic_arn - computed: true, optional: false, required: false
  public get awsSnsTopicArn() {
    return this.getStringAttribute('aws_sns_topic_arn');
  }

  // aws_sns_role_arn - computed: true, optional: false, required: false
  public get awsSnsRoleArn() {
    return this.getStringAttribute('aws_sns_role_arn');
  }

  // gcp_pubsub_subscription_name - computed: true, optional: false, required: false
  public get gcpPubsubSubscriptionName() {
    return this.getStringAttribute('gcp_pubsub_subscription_name');
  }

  // gcp_pubsub_topic_name - computed: true, optional: false, required: false
  public get gcpPubsubTopicName() {
    return this.getStringAttribute('gcp_pubsub_topic_name');
  }

  // azure_storage_queue_primary_uri - computed: true, optional: false, required: false
  public get azureStorageQueuePrimaryUri() {
    return this.getStringAttribute('azure_storage_queue_primary_uri');
  }

  // azure_event_grid_topic_endpoint - computed: true, optional: false, required: false
  public get azureEventGridTopicEndpoint() {
    return this.getStringAttribute('azure_event_grid_topic_endpoint');
  }

  // azure_tenant_id - computed: true, optional: false, required: false
  public get azureTenantId() {
    return this.getStringAttribute('azure_tenant_id');
  }

  // use_privatelink_endpoint - computed: true, optional: false, required: false
  public get usePrivatelinkEndpoint() {
    return this.getBooleanAttribute('use_privatelink_endpoint');
  }

  // allowed_recipients - computed: true, optional: false, required: false
  public get allowedRecipients() {
    return this.getListAttribute('allowed_recipients');
  }

  // default_recipients - computed: true, optional: false, required: false
  public get defaultRecipients() {
    return this.getListAttribute('default_recipients');
  }

  // default_subject - computed: true, optional: false, required: false
  public get defaultSubject() {
    return this.getStringAttribute('default_subject');
  }

  // webhook_url - computed: true, optional: false, required: false
  public get webhookUrl() {
    return this.getStringAttribute('webhook_url');
  }

  // webhook_secret - computed: true, optional: false, required: false
  public get webhookSecret() {
    return this.getStringAttribute('webhook_secret');
  }

  // webhook_body_template - computed: true, optional: false, required: false
  public get webhookBodyTemplate() {
    return this.getStringAttribute('webhook_body_template');
  }

  // webhook_headers - computed: true, optional: false, required: false
  private _webhookHeaders = new cdktf.StringMap(this, "webhook_headers");
  public get webhookHeaders() {
    return this._webhookHeaders;
  }

  // enabled - computed: true, optional: false, required: false
  public get enabled() {
    return this.getBooleanAttribute('enabled');
  }

  // comment - computed: true, optional: false, required: false
  public get comment() {
    return this.getStringAttribute('comment');
  }

  // aws_iam_user_arn - computed: true, optional: false, required: false
  public get awsIamUserArn() {
    return this.getStringAttribute('aws_iam_user_arn');
  }

  // aws_external_id - computed: true, optional: false, required: false
  public get awsExternalId() {
    return this.getStringAttribute('aws_external_id');
  }

  // azure_consent_url - computed: true, optional: false, required: false
  public get azureConsentUrl() {
    return this.getStringAttribute('azure_consent_url');
  }

  // azure_multi_tenant_app_name - computed: true, optional: false, required: false
  public get azureMultiTenantAppName() {
    return this.getStringAttribute('azure_multi_tenant_app_name');
  }

  // gcp_service_account - computed: true, optional: false, required: false
  public get gcpServiceAccount() {
    return this.getStringAttribute('gcp_service_account');
  }

  // fully_qualified_name - computed: true, optional: false, required: false
  public get fullyQualifiedName() {
    return this.getStringAttribute('fully_qualified_name');
  }

  // owner - computed: true, optional: false, required: false
  public get owner() {
    return this.getStringAttribute('owner');
  }

  // created_on - computed: true, optional: false, required: false
  public get createdOn() {
    return this.getStringAttribute('created_on');
  }

  // =========
  // SYNTHESIS
  // =========

  protected synthesizeAttributes(): { [name: string]: any } {
    return {
      name: cdktf.stringToTerraform(this._name),
    };
  }

  protected synthesizeHclAttributes(): { [name: string]: any } {
    const attrs = {
      name: {
        value: cdktf.stringToHclTerraform(this._name),
        isBlock: false,
        type: "simple",
        storageClassType: "string",
      },
    };

    // remove undefined attributes
    return Object.fromEntries(Object.entries(attrs).filter(([_, value]) => value !== undefined && value.value !== undefined ))
  }
}
