import { words } from '../names.js';

/** The top-level keys of Codex's `config.toml`, which an agent may set too. */
export const CODEX_CONFIG_KEYS: readonly string[] =
  words(`model review_model model_provider model_providers model_context_window model_auto_compact_token_limit
  model_reasoning_effort plan_mode_reasoning_effort model_reasoning_summary model_verbosity model_catalog_json
  model_instructions_file service_tier personality approval_policy approvals_reviewer auto_review sandbox_mode
  sandbox_workspace_write default_permissions permissions shell_environment_policy allow_login_shell notify instructions
  developer_instructions compact_prompt include_permissions_instructions include_apps_instructions
  include_environment_context mcp_servers mcp_oauth_credentials_store mcp_oauth_callback_port mcp_oauth_callback_url
  project_doc_max_bytes project_doc_fallback_filenames project_root_markers projects tool_output_token_limit
  background_terminal_max_timeout profile profiles history sqlite_home log_dir file_opener tui hide_agent_reasoning
  show_raw_agent_reasoning chatgpt_base_url openai_base_url forced_login_method forced_chatgpt_workspace_id
  cli_auth_credentials_store web_search tools tool_suggest agents memories skills hooks plugins marketplaces features
  apps analytics feedback otel notice windows audio realtime oss_provider check_for_update_on_startup
  disable_paste_burst suppress_unstable_features_warning`);
