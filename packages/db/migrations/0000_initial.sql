CREATE TABLE `alerts` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`server_id` text NOT NULL,
	`type` text NOT NULL,
	`key` text NOT NULL,
	`unit` text NOT NULL,
	`item` text NOT NULL,
	`serial` text,
	`title` text NOT NULL,
	`message` text NOT NULL,
	`raised_at` integer NOT NULL,
	`dismissed_at` integer,
	`dismissed_by` text,
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `alerts_by_key` ON `alerts` (`server_id`,`type`,`key`);--> statement-breakpoint
CREATE INDEX `alerts_by_dismissal` ON `alerts` (`dismissed_at`,`id`);--> statement-breakpoint
CREATE TABLE `accounts` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`account_id` text NOT NULL,
	`provider_id` text NOT NULL,
	`password` text,
	`access_token` text,
	`refresh_token` text,
	`id_token` text,
	`access_token_expires_at` integer,
	`refresh_token_expires_at` integer,
	`scope` text,
	`label` text,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `accounts_by_user` ON `accounts` (`user_id`,`provider_id`);--> statement-breakpoint
CREATE UNIQUE INDEX `accounts_by_provider` ON `accounts` (`provider_id`,`account_id`);--> statement-breakpoint
CREATE TABLE `invitations` (
	`id` text PRIMARY KEY NOT NULL,
	`token_hash` text NOT NULL,
	`role` text NOT NULL,
	`note` text NOT NULL,
	`maker_id` text NOT NULL,
	`created_at` integer NOT NULL,
	`expires_at` integer NOT NULL,
	FOREIGN KEY (`maker_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `invitations_tokenHash_unique` ON `invitations` (`token_hash`);--> statement-breakpoint
CREATE TABLE `sessions` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`token` text NOT NULL,
	`expires_at` integer NOT NULL,
	`ip_address` text,
	`user_agent` text,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `sessions_token_unique` ON `sessions` (`token`);--> statement-breakpoint
CREATE INDEX `sessions_by_user` ON `sessions` (`user_id`);--> statement-breakpoint
CREATE TABLE `two_factors` (
	`id` text PRIMARY KEY NOT NULL,
	`user_id` text NOT NULL,
	`secret` text NOT NULL,
	`backup_codes` text NOT NULL,
	`verified` integer NOT NULL,
	`failed_verification_count` integer DEFAULT 0 NOT NULL,
	`locked_until` integer,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `two_factors_userId_unique` ON `two_factors` (`user_id`);--> statement-breakpoint
CREATE TABLE `users` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`email` text NOT NULL,
	`email_verified` integer NOT NULL,
	`image` text,
	`username` text,
	`display_username` text,
	`role` text DEFAULT 'viewer' NOT NULL,
	`two_factor_enabled` integer DEFAULT false NOT NULL,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `users_email_unique` ON `users` (`email`);--> statement-breakpoint
CREATE UNIQUE INDEX `users_username_unique` ON `users` (`username`);--> statement-breakpoint
CREATE TABLE `verifications` (
	`id` text PRIMARY KEY NOT NULL,
	`identifier` text NOT NULL,
	`value` text NOT NULL,
	`expires_at` integer NOT NULL,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `api_keys` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`secret_hash` text NOT NULL,
	`rights` text NOT NULL,
	`maker_id` text NOT NULL,
	`maker_name` text NOT NULL,
	`created_at` integer NOT NULL,
	`expires_at` integer,
	`last_used_at` integer,
	`revoked_at` integer
);
--> statement-breakpoint
CREATE TABLE `webhook_deliveries` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`webhook_id` text NOT NULL,
	`notice` text NOT NULL,
	`state` text NOT NULL,
	`failures` integer NOT NULL,
	`problem` text,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`webhook_id`) REFERENCES `webhooks`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `deliveries_by_webhook` ON `webhook_deliveries` (`webhook_id`,`state`,`id`);--> statement-breakpoint
CREATE TABLE `webhooks` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`address` text NOT NULL,
	`cursors` text NOT NULL,
	`large_grant_value` integer NOT NULL,
	`off_reason` text,
	`not_before` integer NOT NULL,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `document_references` (
	`kind` text NOT NULL,
	`key` text NOT NULL,
	`stage` text NOT NULL,
	`target_kind` text NOT NULL,
	`target_key` text NOT NULL,
	PRIMARY KEY(`kind`, `key`, `stage`, `target_kind`, `target_key`)
);
--> statement-breakpoint
CREATE INDEX `references_by_target` ON `document_references` (`target_kind`,`target_key`);--> statement-breakpoint
CREATE TABLE `documents` (
	`kind` text NOT NULL,
	`key` text NOT NULL,
	`version` integer NOT NULL,
	`published` text,
	`published_in` integer,
	`has_draft` integer NOT NULL,
	`draft` text,
	`retired` text,
	`title` text NOT NULL,
	`shelf` text,
	`search_text` text NOT NULL,
	`updated_by` text NOT NULL,
	`updated_at` integer NOT NULL,
	PRIMARY KEY(`kind`, `key`)
);
--> statement-breakpoint
CREATE INDEX `documents_by_draft` ON `documents` (`has_draft`);--> statement-breakpoint
CREATE INDEX `documents_by_title` ON `documents` (`kind`,`shelf`,`search_text`);--> statement-breakpoint
CREATE TABLE `images` (
	`hash` text PRIMARY KEY NOT NULL,
	`bytes` blob NOT NULL,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `release_changes` (
	`release` integer NOT NULL,
	`kind` text NOT NULL,
	`key` text NOT NULL,
	`before` text,
	`after` text,
	PRIMARY KEY(`release`, `kind`, `key`),
	FOREIGN KEY (`release`) REFERENCES `releases`(`number`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `changes_by_document` ON `release_changes` (`kind`,`key`,`release`);--> statement-breakpoint
CREATE TABLE `releases` (
	`number` integer PRIMARY KEY NOT NULL,
	`hash` text NOT NULL,
	`note` text NOT NULL,
	`restores` integer,
	`change_count` integer NOT NULL,
	`author` text NOT NULL,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `placed_packs` (
	`server_id` text NOT NULL,
	`id` text NOT NULL,
	`lost_with` text,
	`pack` text NOT NULL,
	PRIMARY KEY(`server_id`, `id`),
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `rewards` (
	`server_id` text NOT NULL,
	`id` text NOT NULL,
	`lost_with` text,
	`character_id` text NOT NULL,
	`reward` text NOT NULL,
	`needs_checking` integer NOT NULL,
	`overdue_at` integer NOT NULL,
	`won_at` integer NOT NULL,
	PRIMARY KEY(`server_id`, `id`),
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `rewards_by_character` ON `rewards` (`server_id`,`character_id`);--> statement-breakpoint
CREATE TABLE `audit_log` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`at` integer NOT NULL,
	`actor_type` text NOT NULL,
	`actor_id` text,
	`actor_name` text NOT NULL,
	`action` text NOT NULL,
	`target_kind` text NOT NULL,
	`target_key` text NOT NULL,
	`before` text,
	`after` text,
	`search_text` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `audit_by_actor` ON `audit_log` (`actor_type`,`actor_name`);--> statement-breakpoint
CREATE INDEX `audit_by_action` ON `audit_log` (`action`);--> statement-breakpoint
CREATE INDEX `audit_by_target_kind` ON `audit_log` (`target_kind`);--> statement-breakpoint
CREATE TABLE `settings` (
	`name` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `carried_forward` (
	`server_id` text NOT NULL,
	`unit` text NOT NULL,
	`item` text NOT NULL,
	`inventory_id` text NOT NULL,
	`balance` real NOT NULL,
	PRIMARY KEY(`server_id`, `inventory_id`, `unit`, `item`),
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `flows_by_item` (
	`server_id` text NOT NULL,
	`unit` text NOT NULL,
	`item` text NOT NULL,
	`span` text NOT NULL,
	`start` integer NOT NULL,
	`created` real NOT NULL,
	`destroyed` real NOT NULL,
	PRIMARY KEY(`span`, `start`, `server_id`, `unit`, `item`),
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `flows_by_source` (
	`server_id` text NOT NULL,
	`unit` text NOT NULL,
	`item` text NOT NULL,
	`span` text NOT NULL,
	`start` integer NOT NULL,
	`created` real NOT NULL,
	`destroyed` real NOT NULL,
	`cause` text NOT NULL,
	PRIMARY KEY(`unit`, `item`, `span`, `start`, `server_id`, `cause`),
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `reversals` (
	`spawn_id` text PRIMARY KEY NOT NULL,
	`is_following` integer NOT NULL,
	`reason` text NOT NULL,
	`staff` text NOT NULL,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`spawn_id`) REFERENCES `spawns`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `reversals_following` ON `reversals` (`is_following`);--> statement-breakpoint
CREATE TABLE `serial_suspects` (
	`server_id` text NOT NULL,
	`item` text NOT NULL,
	`serial` text NOT NULL,
	`holders` text NOT NULL,
	`readings` text NOT NULL,
	`certain_since` integer,
	`is_raised` integer NOT NULL,
	PRIMARY KEY(`server_id`, `item`, `serial`),
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `health_dismissals` (
	`finding_id` text PRIMARY KEY NOT NULL,
	`by` text NOT NULL,
	`at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `holdings` (
	`server_id` text NOT NULL,
	`inventory_id` text NOT NULL,
	`stack_id` text NOT NULL,
	`item` text NOT NULL,
	`count` integer NOT NULL,
	`serial` text,
	PRIMARY KEY(`server_id`, `inventory_id`, `stack_id`),
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `holdings_by_item` ON `holdings` (`item`);--> statement-breakpoint
CREATE INDEX `holdings_by_serial` ON `holdings` (`serial`);--> statement-breakpoint
CREATE INDEX `holdings_by_stack` ON `holdings` (`stack_id`);--> statement-breakpoint
CREATE TABLE `inventories` (
	`server_id` text NOT NULL,
	`inventory_id` text NOT NULL,
	`root_id` text NOT NULL,
	`kind` text NOT NULL,
	`carrier_id` text,
	`preset` text,
	`layout` text,
	`is_copy` integer DEFAULT false NOT NULL,
	`search_text` text NOT NULL,
	`inventory` text NOT NULL,
	`patch_count` integer NOT NULL,
	`updated_at` integer NOT NULL,
	PRIMARY KEY(`server_id`, `inventory_id`),
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `inventories_by_root` ON `inventories` (`server_id`,`root_id`);--> statement-breakpoint
CREATE INDEX `inventories_by_kind` ON `inventories` (`kind`,`updated_at`);--> statement-breakpoint
CREATE TABLE `inventory_history` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`server_id` text NOT NULL,
	`inventory_id` text NOT NULL,
	`is_whole` integer NOT NULL,
	`patch` text NOT NULL,
	`at` integer NOT NULL,
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `history_by_inventory` ON `inventory_history` (`server_id`,`inventory_id`,`id`);--> statement-breakpoint
CREATE TABLE `ledger` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`server_id` text NOT NULL,
	`inventory_id` text NOT NULL,
	`unit` text NOT NULL,
	`item` text NOT NULL,
	`delta` integer NOT NULL,
	`stack_id` text,
	`serial` text,
	`other` text,
	`state` text,
	`cause` text NOT NULL,
	`by` text NOT NULL,
	`note` text,
	`command_id` text,
	`recovery_id` text,
	`at` integer NOT NULL,
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `ledger_by_inventory` ON `ledger` (`server_id`,`inventory_id`,`id`);--> statement-breakpoint
CREATE INDEX `ledger_by_item` ON `ledger` (`item`,`id`);--> statement-breakpoint
CREATE INDEX `ledger_by_serial` ON `ledger` (`serial`);--> statement-breakpoint
CREATE INDEX `ledger_by_stack` ON `ledger` (`stack_id`);--> statement-breakpoint
CREATE INDEX `ledger_by_recovery` ON `ledger` (`recovery_id`,`id`);--> statement-breakpoint
CREATE INDEX `ledger_by_age` ON `ledger` (`recovery_id`,`at`);--> statement-breakpoint
CREATE TABLE `characters` (
	`server_id` text NOT NULL,
	`character_id` text NOT NULL,
	`name` text NOT NULL,
	`search_text` text NOT NULL,
	`profile` text,
	`identifiers` text DEFAULT '' NOT NULL,
	`source` integer,
	`last_seen_at` integer NOT NULL,
	PRIMARY KEY(`server_id`, `character_id`),
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `commands` (
	`position` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`id` text NOT NULL,
	`server_id` text NOT NULL,
	`character_id` text,
	`inventory_id` text,
	`awaits_holder` integer DEFAULT true NOT NULL,
	`spawn_id` text,
	`action` text NOT NULL,
	`reason` text NOT NULL,
	`staff` text NOT NULL,
	`state` text NOT NULL,
	`outcome` text,
	`extras` text,
	`given` text,
	`created_at` integer NOT NULL,
	`settled_at` integer,
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `commands_id_unique` ON `commands` (`id`);--> statement-breakpoint
CREATE INDEX `commands_by_state` ON `commands` (`state`,`server_id`);--> statement-breakpoint
CREATE INDEX `commands_by_character` ON `commands` (`server_id`,`character_id`,`position`);--> statement-breakpoint
CREATE INDEX `commands_by_spawn` ON `commands` (`spawn_id`,`state`);--> statement-breakpoint
CREATE INDEX `commands_by_inventory` ON `commands` (`server_id`,`inventory_id`,`position`);--> statement-breakpoint
CREATE TABLE `recoveries` (
	`id` text PRIMARY KEY NOT NULL,
	`server_id` text NOT NULL,
	`type` text NOT NULL,
	`subject` text NOT NULL,
	`state` text NOT NULL,
	`cursor` integer DEFAULT 0 NOT NULL,
	`staff` text NOT NULL,
	`reason` text NOT NULL,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `recoveries_by_state` ON `recoveries` (`server_id`,`state`);--> statement-breakpoint
CREATE TABLE `set_aside` (
	`position` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`recovery_id` text NOT NULL,
	`character_id` text,
	`inventories` text,
	`profile` text,
	`item_count` integer NOT NULL,
	FOREIGN KEY (`recovery_id`) REFERENCES `recoveries`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `set_aside_by_recovery` ON `set_aside` (`recovery_id`,`position`);--> statement-breakpoint
CREATE TABLE `grants` (
	`position` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`id` text NOT NULL,
	`server_id` text NOT NULL,
	`title` text NOT NULL,
	`reason` text NOT NULL,
	`value` real NOT NULL,
	`giver_id` text,
	`giver_name` text NOT NULL,
	`approved_by` text,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `grants_by_giver` ON `grants` (`giver_id`,`created_at`);--> statement-breakpoint
CREATE TABLE `proposal_changes` (
	`proposal_id` text NOT NULL,
	`kind` text NOT NULL,
	`key` text NOT NULL,
	`version` integer NOT NULL,
	`published_in` integer,
	`before` text,
	`after` text,
	PRIMARY KEY(`proposal_id`, `kind`, `key`),
	FOREIGN KEY (`proposal_id`) REFERENCES `proposals`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `proposals` (
	`position` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`id` text NOT NULL,
	`subject` text NOT NULL,
	`title` text NOT NULL,
	`note` text NOT NULL,
	`worth` text,
	`state` text NOT NULL,
	`due_at` integer,
	`proposer` text NOT NULL,
	`approved_by` text,
	`stopped_by` text,
	`remark` text,
	`needs_attention` integer DEFAULT false NOT NULL,
	`release` integer,
	`created_at` integer NOT NULL,
	`settled_at` integer
);
--> statement-breakpoint
CREATE UNIQUE INDEX `proposals_id_unique` ON `proposals` (`id`);--> statement-breakpoint
CREATE INDEX `proposals_by_state` ON `proposals` (`state`,`due_at`);--> statement-breakpoint
CREATE INDEX `proposals_by_attention` ON `proposals` (`needs_attention`);--> statement-breakpoint
CREATE TABLE `roles` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`description` text NOT NULL,
	`rights` text NOT NULL,
	`version` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `journal_cursors` (
	`server_id` text NOT NULL,
	`run` text NOT NULL,
	`sequence` integer NOT NULL,
	PRIMARY KEY(`server_id`, `run`),
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `script_items` (
	`server_id` text NOT NULL,
	`key` text NOT NULL,
	`resource` text NOT NULL,
	`data` text NOT NULL,
	`search_text` text NOT NULL,
	`updated_at` integer NOT NULL,
	PRIMARY KEY(`server_id`, `key`),
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `servers` (
	`id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`mode` text NOT NULL,
	`simulated` integer NOT NULL,
	`token_hash` text NOT NULL,
	`agent` text,
	`setup` text,
	`receipt` text,
	`receipt_at` integer,
	`lacks_retired` integer DEFAULT false NOT NULL,
	`store_id` text,
	`is_mirror_whole` integer DEFAULT false NOT NULL,
	`last_seen_at` integer,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `spawns` (
	`position` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`id` text NOT NULL,
	`server_id` text NOT NULL,
	`gift` text NOT NULL,
	`label` text NOT NULL,
	`servings` integer,
	`audience` text NOT NULL,
	`reason` text NOT NULL,
	`staff` text NOT NULL,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `spawns_id_unique` ON `spawns` (`id`);--> statement-breakpoint
CREATE TABLE `submissions` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`server_id` text NOT NULL,
	`at` integer NOT NULL,
	`form` text NOT NULL,
	`form_label` text NOT NULL,
	`button` text NOT NULL,
	`character_id` text NOT NULL,
	`character_name` text NOT NULL,
	`answers` text NOT NULL,
	`search_text` text NOT NULL,
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `submissions_by_form` ON `submissions` (`form`,`id`,`server_id`);--> statement-breakpoint
CREATE INDEX `submissions_by_character` ON `submissions` (`character_id`,`id`);--> statement-breakpoint
CREATE INDEX `submissions_by_server` ON `submissions` (`server_id`,`id`);--> statement-breakpoint
CREATE INDEX `submissions_by_time` ON `submissions` (`at`);--> statement-breakpoint
CREATE TABLE `loot_draws` (
	`server_id` text NOT NULL,
	`loot_table` text NOT NULL,
	`revision` integer NOT NULL,
	`outcome` text NOT NULL,
	`count` integer NOT NULL,
	PRIMARY KEY(`loot_table`, `revision`, `server_id`, `outcome`),
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `loot_rolls` (
	`server_id` text NOT NULL,
	`loot_table` text NOT NULL,
	`revision` integer NOT NULL,
	`rolls` integer NOT NULL,
	`pity_rolls` integer NOT NULL,
	`first_at` integer NOT NULL,
	`last_at` integer NOT NULL,
	PRIMARY KEY(`loot_table`, `revision`, `server_id`),
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `gang_locations` (
	`server_id` text NOT NULL,
	`id` text NOT NULL,
	`location` text NOT NULL,
	PRIMARY KEY(`server_id`, `id`),
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `marks` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`server_id` text NOT NULL,
	`mark` text NOT NULL,
	`at` integer NOT NULL,
	FOREIGN KEY (`server_id`) REFERENCES `servers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `unmatched_sentences` (
	`document` text NOT NULL,
	`sentence` text NOT NULL,
	`count` integer NOT NULL,
	`last_day` integer NOT NULL,
	PRIMARY KEY(`document`, `sentence`)
);
