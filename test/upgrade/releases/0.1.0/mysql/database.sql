SET NAMES utf8mb4;
SET foreign_key_checks = 0;
CREATE TABLE `access_grant` (
  `id` varchar(24) NOT NULL,
  `userId` varchar(24) DEFAULT NULL,
  `roleId` varchar(24) DEFAULT NULL,
  `groupId` varchar(24) DEFAULT NULL,
  `privilege` varchar(100) NOT NULL,
  `resource` varchar(500) NOT NULL,
  `tenantId` varchar(24) DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_access_grant_userId` (`userId`),
  KEY `ix_access_grant_roleId` (`roleId`),
  KEY `ix_access_grant_groupId` (`groupId`),
  KEY `ix_access_grant_privilege` (`privilege`),
  KEY `ix_access_grant_tenantId` (`tenantId`),
  CONSTRAINT `fk_access_grant_groupId` FOREIGN KEY (`groupId`) REFERENCES `user_group` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_access_grant_roleId` FOREIGN KEY (`roleId`) REFERENCES `role` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_access_grant_tenantId` FOREIGN KEY (`tenantId`) REFERENCES `tenant` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_access_grant_userId` FOREIGN KEY (`userId`) REFERENCES `user` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `activation` (
  `userId` varchar(24) NOT NULL,
  `identityId` varchar(24) NOT NULL,
  `appId` varchar(24) DEFAULT NULL,
  `mode` varchar(10) NOT NULL,
  `sealedCode` text NOT NULL,
  `triesLeft` int(11) NOT NULL,
  `expiresAt` bigint(20) NOT NULL,
  PRIMARY KEY (`userId`),
  KEY `ix_activation_identityId` (`identityId`),
  KEY `ix_activation_appId` (`appId`),
  CONSTRAINT `fk_activation_appId` FOREIGN KEY (`appId`) REFERENCES `app` (`id`) ON DELETE SET NULL ON UPDATE NO ACTION,
  CONSTRAINT `fk_activation_identityId` FOREIGN KEY (`identityId`) REFERENCES `identity` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_activation_userId` FOREIGN KEY (`userId`) REFERENCES `user` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `api_key` (
  `id` varchar(24) NOT NULL,
  `name` varchar(200) NOT NULL,
  `keyHash` varchar(64) NOT NULL,
  `privileges` text DEFAULT NULL,
  `rules` text DEFAULT NULL,
  `expiresAt` bigint(20) DEFAULT NULL,
  `lastUsedAt` bigint(20) DEFAULT NULL,
  `createdAt` bigint(20) NOT NULL,
  `enabled` tinyint(4) NOT NULL,
  `version` int(11) NOT NULL,
  `modifiedAt` bigint(20) NOT NULL,
  `createdBy` varchar(24) DEFAULT NULL,
  `modifiedBy` varchar(24) DEFAULT NULL,
  `userId` varchar(24) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ix_api_key_keyHash` (`keyHash`),
  KEY `ix_api_key_userId_id` (`userId`,`id`),
  KEY `ix_api_key_expiresAt` (`expiresAt`),
  CONSTRAINT `fk_api_key_userId` FOREIGN KEY (`userId`) REFERENCES `user` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `app` (
  `id` varchar(24) NOT NULL,
  `version` int(11) NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `modifiedAt` bigint(20) NOT NULL,
  `tenantId` varchar(24) NOT NULL,
  `poolId` varchar(24) NOT NULL,
  `name` varchar(200) NOT NULL,
  `activation` varchar(10) NOT NULL,
  `allowSignUp` tinyint(4) NOT NULL,
  `allowAnonymous` tinyint(4) NOT NULL,
  `redirectUris` text NOT NULL,
  `allowedOrigins` text NOT NULL,
  `attributeSchema` text DEFAULT NULL,
  `defaultRoleId` varchar(24) DEFAULT NULL,
  `baseRules` text NOT NULL,
  `trustAddresses` tinyint(4) NOT NULL,
  `callbackUrl` varchar(1000) DEFAULT NULL,
  `postLogoutRedirectUris` text NOT NULL,
  `publicClient` tinyint(4) NOT NULL,
  `thirdParty` tinyint(4) NOT NULL,
  `logoUrl` varchar(1000) DEFAULT NULL,
  `color` varchar(7) DEFAULT NULL,
  `slug` varchar(100) NOT NULL,
  `description` varchar(1000) DEFAULT NULL,
  `metadata` text NOT NULL,
  `providers` text NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ix_app_slug` (`slug`),
  KEY `ix_app_tenantId_id` (`tenantId`,`id`),
  KEY `ix_app_poolId` (`poolId`),
  KEY `ix_app_defaultRoleId` (`defaultRoleId`),
  CONSTRAINT `fk_app_defaultRoleId` FOREIGN KEY (`defaultRoleId`) REFERENCES `role` (`id`) ON DELETE SET NULL ON UPDATE NO ACTION,
  CONSTRAINT `fk_app_poolId` FOREIGN KEY (`poolId`) REFERENCES `pool` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_app_tenantId` FOREIGN KEY (`tenantId`) REFERENCES `tenant` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `app_key` (
  `id` varchar(24) NOT NULL,
  `name` varchar(200) NOT NULL,
  `keyHash` varchar(64) NOT NULL,
  `privileges` text DEFAULT NULL,
  `rules` text DEFAULT NULL,
  `expiresAt` bigint(20) DEFAULT NULL,
  `lastUsedAt` bigint(20) DEFAULT NULL,
  `createdAt` bigint(20) NOT NULL,
  `appId` varchar(24) NOT NULL,
  `kind` varchar(10) NOT NULL,
  `sealedKey` text NOT NULL,
  `replacedAt` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ix_app_key_keyHash` (`keyHash`),
  KEY `ix_app_key_appId_id` (`appId`,`id`),
  KEY `ix_app_key_expiresAt` (`expiresAt`),
  CONSTRAINT `fk_app_key_appId` FOREIGN KEY (`appId`) REFERENCES `app` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `app_origin` (
  `origin` varchar(300) NOT NULL,
  `appId` varchar(24) NOT NULL,
  PRIMARY KEY (`origin`,`appId`),
  KEY `ix_app_origin_appId` (`appId`),
  CONSTRAINT `fk_app_origin_appId` FOREIGN KEY (`appId`) REFERENCES `app` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `app_permission` (
  `id` varchar(24) NOT NULL,
  `userId` varchar(24) NOT NULL,
  `appId` varchar(24) NOT NULL,
  `scope` text NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `lastUsedAt` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ix_app_permission_userId_appId` (`userId`,`appId`),
  KEY `ix_app_permission_appId` (`appId`),
  CONSTRAINT `fk_app_permission_appId` FOREIGN KEY (`appId`) REFERENCES `app` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_app_permission_userId` FOREIGN KEY (`userId`) REFERENCES `user` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `audit_entry` (
  `id` varchar(24) NOT NULL,
  `event` varchar(40) NOT NULL,
  `tenantId` varchar(24) NOT NULL,
  `poolId` varchar(24) DEFAULT NULL,
  `appId` varchar(24) DEFAULT NULL,
  `userId` varchar(24) DEFAULT NULL,
  `actorId` varchar(24) DEFAULT NULL,
  `grantorId` varchar(24) DEFAULT NULL,
  `address` varchar(45) DEFAULT NULL,
  `userAgent` varchar(255) DEFAULT NULL,
  `details` text NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_audit_entry_tenantId_id` (`tenantId`,`id`),
  KEY `ix_audit_entry_userId_id` (`userId`,`id`),
  KEY `ix_audit_entry_poolId_id` (`poolId`,`id`),
  KEY `ix_audit_entry_grantorId` (`grantorId`),
  KEY `ix_audit_entry_createdAt` (`createdAt`),
  CONSTRAINT `fk_audit_entry_tenantId` FOREIGN KEY (`tenantId`) REFERENCES `tenant` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `auth_factor` (
  `id` varchar(24) NOT NULL,
  `userId` varchar(24) NOT NULL,
  `type` varchar(10) NOT NULL,
  `name` varchar(200) NOT NULL,
  `sealedSecret` text NOT NULL,
  `credentialHash` varchar(64) DEFAULT NULL,
  `counter` bigint(20) NOT NULL,
  `lastUsedAt` bigint(20) DEFAULT NULL,
  `createdAt` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ix_auth_factor_credentialHash` (`credentialHash`),
  KEY `ix_auth_factor_userId` (`userId`),
  CONSTRAINT `fk_auth_factor_userId` FOREIGN KEY (`userId`) REFERENCES `user` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `identity` (
  `id` varchar(24) NOT NULL,
  `userId` varchar(24) NOT NULL,
  `realm` varchar(24) NOT NULL,
  `type` varchar(20) NOT NULL,
  `value` varchar(254) NOT NULL,
  `lookup` varchar(512) NOT NULL,
  `label` varchar(200) DEFAULT NULL,
  `isPrimary` tinyint(4) NOT NULL,
  `verifiedAt` bigint(20) DEFAULT NULL,
  `createdAt` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ix_identity_lookup_realm_type` (`lookup`,`realm`,`type`),
  KEY `ix_identity_userId` (`userId`),
  CONSTRAINT `fk_identity_userId` FOREIGN KEY (`userId`) REFERENCES `user` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `installation` (
  `id` varchar(24) NOT NULL,
  `sealedProof` text NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `login_failures` (
  `subject` varchar(64) NOT NULL,
  `failures` int(11) NOT NULL,
  `blockedUntil` bigint(20) NOT NULL,
  `expiresAt` bigint(20) NOT NULL,
  PRIMARY KEY (`subject`),
  KEY `ix_login_failures_expiresAt` (`expiresAt`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `membership` (
  `groupId` varchar(24) NOT NULL,
  `userId` varchar(24) NOT NULL,
  PRIMARY KEY (`groupId`,`userId`),
  KEY `ix_membership_userId` (`userId`),
  CONSTRAINT `fk_membership_groupId` FOREIGN KEY (`groupId`) REFERENCES `user_group` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_membership_userId` FOREIGN KEY (`userId`) REFERENCES `user` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `migration` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `timestamp` bigint(20) NOT NULL,
  `name` varchar(255) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=latin1 COLLATE=latin1_swedish_ci;
CREATE TABLE `oauth_record` (
  `tokenHash` varchar(64) NOT NULL,
  `sessionId` varchar(24) DEFAULT NULL,
  `appKeyId` varchar(24) DEFAULT NULL,
  `sealedPayload` text NOT NULL,
  `spentAt` bigint(20) DEFAULT NULL,
  `expiresAt` bigint(20) NOT NULL,
  PRIMARY KEY (`tokenHash`),
  KEY `ix_oauth_record_sessionId` (`sessionId`),
  KEY `ix_oauth_record_appKeyId` (`appKeyId`),
  KEY `ix_oauth_record_expiresAt` (`expiresAt`),
  CONSTRAINT `fk_oauth_record_appKeyId` FOREIGN KEY (`appKeyId`) REFERENCES `app_key` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_oauth_record_sessionId` FOREIGN KEY (`sessionId`) REFERENCES `session` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `one_time_token` (
  `tokenHash` varchar(64) NOT NULL,
  `purpose` varchar(20) NOT NULL,
  `userId` varchar(24) DEFAULT NULL,
  `identityId` varchar(24) DEFAULT NULL,
  `isSelfIssued` tinyint(4) NOT NULL,
  `spentAt` bigint(20) DEFAULT NULL,
  `createdAt` bigint(20) NOT NULL,
  `expiresAt` bigint(20) NOT NULL,
  PRIMARY KEY (`tokenHash`),
  KEY `ix_one_time_token_userId` (`userId`),
  KEY `ix_one_time_token_identityId` (`identityId`),
  KEY `ix_one_time_token_expiresAt` (`expiresAt`),
  CONSTRAINT `fk_one_time_token_identityId` FOREIGN KEY (`identityId`) REFERENCES `identity` (`id`) ON DELETE SET NULL ON UPDATE NO ACTION,
  CONSTRAINT `fk_one_time_token_userId` FOREIGN KEY (`userId`) REFERENCES `user` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `password` (
  `userId` varchar(24) NOT NULL,
  `scheme` varchar(40) NOT NULL,
  `hash` varchar(1000) NOT NULL,
  `stamp` varchar(24) NOT NULL,
  `changedAt` bigint(20) NOT NULL,
  `id` varchar(24) NOT NULL,
  `enabled` tinyint(4) NOT NULL,
  `version` int(11) NOT NULL,
  `modifiedAt` bigint(20) NOT NULL,
  `createdBy` varchar(24) DEFAULT NULL,
  `modifiedBy` varchar(24) DEFAULT NULL,
  `createdAt` bigint(20) NOT NULL,
  `expiresAt` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`userId`),
  UNIQUE KEY `ix_password_id` (`id`),
  CONSTRAINT `fk_password_userId` FOREIGN KEY (`userId`) REFERENCES `user` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `pool` (
  `id` varchar(24) NOT NULL,
  `version` int(11) NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `modifiedAt` bigint(20) NOT NULL,
  `tenantId` varchar(24) NOT NULL,
  `kind` varchar(10) NOT NULL,
  `passwordPolicy` text NOT NULL,
  `requireSecondFactor` tinyint(4) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_pool_tenantId` (`tenantId`),
  CONSTRAINT `fk_pool_tenantId` FOREIGN KEY (`tenantId`) REFERENCES `tenant` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `provider_link` (
  `identityId` varchar(24) NOT NULL,
  `sealedProof` text NOT NULL,
  PRIMARY KEY (`identityId`),
  CONSTRAINT `fk_provider_link_identityId` FOREIGN KEY (`identityId`) REFERENCES `identity` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `queued_mail` (
  `id` varchar(24) NOT NULL,
  `sealedMessage` text NOT NULL,
  `attempts` int(11) NOT NULL,
  `dueAt` bigint(20) NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_queued_mail_dueAt` (`dueAt`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `recovery_code` (
  `codeHash` varchar(64) NOT NULL,
  `userId` varchar(24) NOT NULL,
  PRIMARY KEY (`codeHash`),
  KEY `ix_recovery_code_userId` (`userId`),
  CONSTRAINT `fk_recovery_code_userId` FOREIGN KEY (`userId`) REFERENCES `user` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `refresh_token` (
  `tokenHash` varchar(64) NOT NULL,
  `sessionId` varchar(24) NOT NULL,
  `spentAt` bigint(20) DEFAULT NULL,
  `expiresAt` bigint(20) NOT NULL,
  PRIMARY KEY (`tokenHash`),
  KEY `ix_refresh_token_sessionId` (`sessionId`),
  KEY `ix_refresh_token_expiresAt` (`expiresAt`),
  CONSTRAINT `fk_refresh_token_sessionId` FOREIGN KEY (`sessionId`) REFERENCES `session` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `role` (
  `id` varchar(24) NOT NULL,
  `version` int(11) NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `modifiedAt` bigint(20) NOT NULL,
  `tenantId` varchar(24) NOT NULL,
  `poolId` varchar(24) DEFAULT NULL,
  `name` varchar(200) NOT NULL,
  `description` varchar(1000) DEFAULT NULL,
  `shareable` tinyint(4) NOT NULL,
  `lenders` text DEFAULT NULL,
  `lendableIn` text DEFAULT NULL,
  `metadata` text NOT NULL,
  `rules` text NOT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_role_tenantId_id` (`tenantId`,`id`),
  KEY `ix_role_poolId` (`poolId`),
  CONSTRAINT `fk_role_poolId` FOREIGN KEY (`poolId`) REFERENCES `pool` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_role_tenantId` FOREIGN KEY (`tenantId`) REFERENCES `tenant` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `role_holder` (
  `id` varchar(24) NOT NULL,
  `roleId` varchar(24) NOT NULL,
  `userId` varchar(24) DEFAULT NULL,
  `groupId` varchar(24) DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_role_holder_roleId` (`roleId`),
  KEY `ix_role_holder_userId` (`userId`),
  KEY `ix_role_holder_groupId` (`groupId`),
  CONSTRAINT `fk_role_holder_groupId` FOREIGN KEY (`groupId`) REFERENCES `user_group` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_role_holder_roleId` FOREIGN KEY (`roleId`) REFERENCES `role` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_role_holder_userId` FOREIGN KEY (`userId`) REFERENCES `user` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `session` (
  `id` varchar(24) NOT NULL,
  `userId` varchar(24) NOT NULL,
  `appId` varchar(24) DEFAULT NULL,
  `apiKeyId` varchar(24) DEFAULT NULL,
  `parentId` varchar(24) DEFAULT NULL,
  `carrier` varchar(10) NOT NULL,
  `methods` text NOT NULL,
  `scope` text DEFAULT NULL,
  `freshUntil` bigint(20) DEFAULT NULL,
  `keyHash` varchar(64) DEFAULT NULL,
  `tokenId` varchar(24) DEFAULT NULL,
  `sealedToken` text DEFAULT NULL,
  `address` varchar(45) DEFAULT NULL,
  `userAgent` varchar(255) DEFAULT NULL,
  `createdAt` bigint(20) NOT NULL,
  `expiresAt` bigint(20) NOT NULL,
  `endsAt` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ix_session_keyHash` (`keyHash`),
  KEY `ix_session_userId_id` (`userId`,`id`),
  KEY `ix_session_appId` (`appId`),
  KEY `ix_session_apiKeyId` (`apiKeyId`),
  KEY `ix_session_parentId` (`parentId`),
  KEY `ix_session_expiresAt` (`expiresAt`),
  CONSTRAINT `fk_session_apiKeyId` FOREIGN KEY (`apiKeyId`) REFERENCES `api_key` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_session_appId` FOREIGN KEY (`appId`) REFERENCES `app` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_session_parentId` FOREIGN KEY (`parentId`) REFERENCES `session` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_session_userId` FOREIGN KEY (`userId`) REFERENCES `user` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `share` (
  `id` varchar(24) NOT NULL,
  `userId` varchar(24) NOT NULL,
  `actorId` varchar(24) NOT NULL,
  `roleId` varchar(24) NOT NULL,
  `email` varchar(254) DEFAULT NULL,
  `keyHash` varchar(64) NOT NULL,
  `sealedKey` text NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ix_share_keyHash` (`keyHash`),
  UNIQUE KEY `ix_share_userId_actorId_roleId` (`userId`,`actorId`,`roleId`),
  KEY `ix_share_actorId` (`actorId`),
  KEY `ix_share_roleId` (`roleId`),
  CONSTRAINT `fk_share_actorId` FOREIGN KEY (`actorId`) REFERENCES `user` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_share_roleId` FOREIGN KEY (`roleId`) REFERENCES `role` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_share_userId` FOREIGN KEY (`userId`) REFERENCES `user` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `signing_key` (
  `id` varchar(24) NOT NULL,
  `algorithm` varchar(10) NOT NULL,
  `sealedKey` text NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `signsFrom` bigint(20) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `social_step` (
  `tokenHash` varchar(64) NOT NULL,
  `appId` varchar(24) NOT NULL,
  `identityId` varchar(24) DEFAULT NULL,
  `sealedTerms` text NOT NULL,
  `expiresAt` bigint(20) NOT NULL,
  PRIMARY KEY (`tokenHash`),
  KEY `ix_social_step_appId` (`appId`),
  KEY `ix_social_step_identityId` (`identityId`),
  KEY `ix_social_step_expiresAt` (`expiresAt`),
  CONSTRAINT `fk_social_step_appId` FOREIGN KEY (`appId`) REFERENCES `app` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_social_step_identityId` FOREIGN KEY (`identityId`) REFERENCES `identity` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `spent_ticket` (
  `id` varchar(24) NOT NULL,
  `expiresAt` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_spent_ticket_expiresAt` (`expiresAt`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `tenant` (
  `id` varchar(24) NOT NULL,
  `version` int(11) NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `modifiedAt` bigint(20) NOT NULL,
  `parentId` varchar(24) DEFAULT NULL,
  `path` text NOT NULL,
  `name` varchar(200) NOT NULL,
  `settings` text NOT NULL,
  `slug` varchar(100) NOT NULL,
  `description` varchar(1000) DEFAULT NULL,
  `metadata` text NOT NULL,
  `providers` text NOT NULL,
  `createdBy` varchar(24) DEFAULT NULL,
  `modifiedBy` varchar(24) DEFAULT NULL,
  `expiresAt` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ix_tenant_slug` (`slug`),
  KEY `ix_tenant_parentId_id` (`parentId`,`id`),
  CONSTRAINT `fk_tenant_parentId` FOREIGN KEY (`parentId`) REFERENCES `tenant` (`id`) ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `tenant_ancestor` (
  `ancestorId` varchar(24) NOT NULL,
  `tenantId` varchar(24) NOT NULL,
  PRIMARY KEY (`ancestorId`,`tenantId`),
  KEY `ix_tenant_ancestor_tenantId` (`tenantId`),
  CONSTRAINT `fk_tenant_ancestor_ancestorId` FOREIGN KEY (`ancestorId`) REFERENCES `tenant` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_tenant_ancestor_tenantId` FOREIGN KEY (`tenantId`) REFERENCES `tenant` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `tenant_term` (
  `digest` varchar(64) NOT NULL,
  `tenantId` varchar(24) NOT NULL,
  PRIMARY KEY (`digest`,`tenantId`),
  KEY `ix_tenant_term_tenantId` (`tenantId`),
  CONSTRAINT `fk_tenant_term_tenantId` FOREIGN KEY (`tenantId`) REFERENCES `tenant` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `user` (
  `id` varchar(24) NOT NULL,
  `version` int(11) NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `modifiedAt` bigint(20) NOT NULL,
  `tenantId` varchar(24) NOT NULL,
  `poolId` varchar(24) NOT NULL,
  `appId` varchar(24) DEFAULT NULL,
  `kind` varchar(10) NOT NULL,
  `status` varchar(10) NOT NULL,
  `activatedAt` bigint(20) DEFAULT NULL,
  `lastSeenAt` bigint(20) DEFAULT NULL,
  `expiresAt` bigint(20) DEFAULT NULL,
  `createdBy` varchar(24) DEFAULT NULL,
  `modifiedBy` varchar(24) DEFAULT NULL,
  `nickname` varchar(200) NOT NULL,
  `sortName` varchar(200) NOT NULL,
  `name` varchar(200) DEFAULT NULL,
  `givenName` varchar(200) DEFAULT NULL,
  `middleName` varchar(200) DEFAULT NULL,
  `familyName` varchar(200) DEFAULT NULL,
  `birthdate` varchar(10) DEFAULT NULL,
  `gender` varchar(50) DEFAULT NULL,
  `locale` varchar(50) DEFAULT NULL,
  `zoneinfo` varchar(50) DEFAULT NULL,
  `picture` varchar(2000) DEFAULT NULL,
  `address` text DEFAULT NULL,
  `tags` text NOT NULL,
  `attributes` text NOT NULL,
  `sourceId` varchar(255) DEFAULT NULL,
  `sourceMark` varchar(16) DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `ix_user_sourceId_poolId_sourceMark` (`sourceId`,`poolId`,`sourceMark`),
  KEY `ix_user_tenantId_id` (`tenantId`,`id`),
  KEY `ix_user_poolId_id` (`poolId`,`id`),
  KEY `ix_user_appId` (`appId`),
  KEY `ix_user_status_createdAt` (`status`,`createdAt`),
  KEY `ix_user_kind_lastSeenAt` (`kind`,`lastSeenAt`),
  CONSTRAINT `fk_user_appId` FOREIGN KEY (`appId`) REFERENCES `app` (`id`) ON DELETE SET NULL ON UPDATE NO ACTION,
  CONSTRAINT `fk_user_poolId` FOREIGN KEY (`poolId`) REFERENCES `pool` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_user_tenantId` FOREIGN KEY (`tenantId`) REFERENCES `tenant` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `user_count` (
  `poolId` varchar(24) NOT NULL,
  `slot` int(11) NOT NULL,
  `tenantId` varchar(24) NOT NULL,
  `users` bigint(20) NOT NULL,
  PRIMARY KEY (`poolId`,`slot`),
  KEY `ix_user_count_tenantId` (`tenantId`),
  CONSTRAINT `fk_user_count_poolId` FOREIGN KEY (`poolId`) REFERENCES `pool` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_user_count_tenantId` FOREIGN KEY (`tenantId`) REFERENCES `tenant` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `user_group` (
  `id` varchar(24) NOT NULL,
  `version` int(11) NOT NULL,
  `createdAt` bigint(20) NOT NULL,
  `modifiedAt` bigint(20) NOT NULL,
  `tenantId` varchar(24) NOT NULL,
  `poolId` varchar(24) NOT NULL,
  `name` varchar(200) NOT NULL,
  `description` varchar(1000) DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_user_group_tenantId_id` (`tenantId`,`id`),
  KEY `ix_user_group_poolId` (`poolId`),
  CONSTRAINT `fk_user_group_poolId` FOREIGN KEY (`poolId`) REFERENCES `pool` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION,
  CONSTRAINT `fk_user_group_tenantId` FOREIGN KEY (`tenantId`) REFERENCES `tenant` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `user_term` (
  `userId` varchar(24) NOT NULL,
  `position` int(11) NOT NULL,
  `field` varchar(32) NOT NULL,
  `text` varchar(200) DEFAULT NULL,
  `number` double DEFAULT NULL,
  PRIMARY KEY (`userId`,`position`),
  KEY `ix_user_term_field_text` (`field`,`text`),
  KEY `ix_user_term_field_number` (`field`,`number`),
  CONSTRAINT `fk_user_term_userId` FOREIGN KEY (`userId`) REFERENCES `user` (`id`) ON DELETE CASCADE ON UPDATE NO ACTION
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
BEGIN;
INSERT INTO `access_grant` VALUES ('6b2d7cab3d905519da4d639a', '6b2d7cab3b1cd4422d2b8b3f', NULL, NULL, 'admin', '*', NULL);
INSERT INTO `access_grant` VALUES ('6b2d7caf1f3a7ee6b52bc9a0', '6b2d7caf1d5c6613d7599a46', NULL, NULL, 'admin', '/tenant/6b2d7cac241dac28db02ee82', '6b2d7cac241dac28db02ee82');
INSERT INTO `access_grant` VALUES ('6b2d7cb0040fa9d5a784ac4c', NULL, '6b2d7cb003a021bad734e263', NULL, 'moor', '*', NULL);
INSERT INTO `access_grant` VALUES ('6b2d7cb005d2a9020e9197e6', NULL, '6b2d7cb005ada8f115cb8caa', NULL, 'board', '*', NULL);
INSERT INTO `access_grant` VALUES ('6b2d7cb00760d3528e432312', NULL, '6b2d7cb0072cb487c3ebeb08', NULL, 'steer', '*', NULL);
INSERT INTO `access_grant` VALUES ('6b2d7cb009b435d221cbc535', NULL, NULL, '6b2d7cb008a415fa519a98b4', 'cook', 'https://ferry.test/galley', NULL);
INSERT INTO `access_grant` VALUES ('6b2d7cb0103b856c7d6426fc', '6b2d7caf150725cf04694e2b', NULL, NULL, 'sail', '*', NULL);
INSERT INTO `access_grant` VALUES ('6b2d7cb01a1f99fa308e4cbf', NULL, '6b2d7cb019c98794d90a70c1', NULL, 'write-users', '*', NULL);
INSERT INTO `access_grant` VALUES ('6b2d7cb42fc5a9cb410cd886', '6b2d7cb42eea0dccd7d6e0b8', NULL, NULL, 'admin', '*', NULL);
INSERT INTO `activation` VALUES ('6b2d7caf278132056628b334', '6b2d7caf27cef852b26ca473', '6b2d7cac2b5649139483a7f4', 'returned', 'k5QyXz/ErKOHqD00LT7QdO8EOjsdeYZjzQAjzBr3ecGxWgnN', 5, 1798229551639);
INSERT INTO `activation` VALUES ('6b2d7cb514e16bf93522b4dd', '6b2d7cb5151390b3afb2f018', '6b2d7cb5126fd53f6ccd97f8', 'mailed', '1PqrPsjH/GYX7YAyvJ6nYESL8vXHYPrifx15SkGbXko8xBtG', 5, 1798229557340);
INSERT INTO `api_key` VALUES ('6b2d7caf269cf61627c673fc', 'Gate', '170f740e301478a89d3d89d284d1b4ed6a01be88e4590aa01fce2cf63e2941d7', NULL, NULL, NULL, NULL, 1798143151617, 1, 1, 1798143151617, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', '6b2d7caf2546eafa599349e3');
INSERT INTO `api_key` VALUES ('6b2d7cb0256a3409c3012a9f', 'Nøgle', '60fe01de1e410adcb5f607ef238cbfd949f9989da60c59a8dfae855b78ffa1c7', NULL, NULL, NULL, 1798143152609, 1798143152598, 1, 1, 1798143152598, '6b2d7caf150725cf04694e2b', '6b2d7caf150725cf04694e2b', '6b2d7caf150725cf04694e2b');
INSERT INTO `api_key` VALUES ('6b2d7cb028bd81fa12237084', 'Key', '2d0bc9875348332817d20dfcb29952fdc3a7dc72da0aaa7fb05f68cc73cead27', '{\"*\":[\"moor\"]}', '[{\"path\":\"/boats/7\",\"access\":\"r\"}]', 4076283967000, NULL, 1798143152651, 1, 1, 1798143152651, '6b2d7caf150725cf04694e2b', '6b2d7caf150725cf04694e2b', '6b2d7caf150725cf04694e2b');
INSERT INTO `api_key` VALUES ('6b2d7cb02a0d4b60ebfcbf66', 'Key', '6ba6d5bfed049b9de1509f81d792ccfd8fb5daba800be35757254ea5049b468a', NULL, NULL, NULL, NULL, 1798143152672, 0, 2, 1798143152701, '6b2d7caf150725cf04694e2b', '6b2d7cab3b1cd4422d2b8b3f', '6b2d7caf150725cf04694e2b');
INSERT INTO `api_key` VALUES ('6b2d7cb50934abd7053dbe37', 'Everyware API key', 'eb9eada501f96e7d160ac6d9f29ed60a188c1ed9caa938799d4e290753b89c47', NULL, NULL, NULL, NULL, 1798143157147, 1, 1, 1798143157147, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cb501d482c26e9a7b2f');
INSERT INTO `app` VALUES ('6b2d7cac2b5649139483a7f4', 2, 1798143148693, 1798143152194, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', 'Ferry', 'returned', 1, 1, '[\"https://ferry.test/callback\"]', '[\"https://ferry.test\"]', '{\"properties\":{\"trips\":{\"type\":\"integer\"}}}', '6b2d7cb005ada8f115cb8caa', '[]', 0, 'https://ferry.test/callback', '[\"https://ferry.test/goodbye\"]', 0, 0, 'https://ferry.test/logo.png', '#3b5bdb', 'ferry', 'Tickets für die Fähre', '{\"line\":7}', '{\"facebook\":{\"clientId\":\"facebook-client\",\"sealedSecret\":\"iSRglmsfQUa3HPtHHnXI7tyA/pL9z6FtNDRpFYDg41x7DEjX2FqqfS04WYoNfvg=\"},\"github\":{\"clientId\":\"github-client\",\"sealedSecret\":\"iDD7hr4rp7vnAwhTLvmiUmEHRhaYLJOa8+dumCOKlpd14zBkRyFkAzNCceR7\"}}');
INSERT INTO `app` VALUES ('6b2d7cac31a30588733b163a', 1, 1798143148794, 1798143148794, '6b2d7cac241dac28db02ee82', '6b2d7cac31ab0c721ab7aa91', 'Moved in', 'mailed', 1, 1, '[]', '[]', NULL, NULL, '[]', 0, NULL, '[]', 0, 0, NULL, NULL, 'moved-in', NULL, '{}', '{}');
INSERT INTO `app` VALUES ('6b2d7cb433136fd8affefb8b', 1, 1798143156817, 1798143156817, '6b2d7cb431eaacf34dbfdd01', '6b2d7cb433172d8958dfa16e', 'Picker', 'returned', 1, 1, '[]', '[]', NULL, NULL, '[{\"path\":\"/access\",\"access\":\"r\"},{\"path\":\"/accesses\",\"access\":\"cr\"},{\"path\":\"/accesses/[^/]+\",\"access\":\"rd\"},{\"path\":\"/auth/all/logout\",\"access\":\"c\"},{\"path\":\"/roles\",\"access\":\"r\"},{\"path\":\"/thngs\",\"access\":\"cru\"},{\"path\":\"/thngs/.*\",\"access\":\"cru\"},{\"path\":\"/products\",\"access\":\"cru\"},{\"path\":\"/products/.*\",\"access\":\"cru\"},{\"path\":\"/collections\",\"access\":\"cru\"},{\"path\":\"/collections/.*\",\"access\":\"cru\"},{\"path\":\"/actions\",\"access\":\"cr\"},{\"path\":\"/actions/.*\",\"access\":\"cr\"},{\"path\":\"/places\",\"access\":\"r\"},{\"path\":\"/places/.*\",\"access\":\"r\"},{\"path\":\"/purchaseOrders\",\"access\":\"r\"},{\"path\":\"/purchaseOrders/.*\",\"access\":\"r\"},{\"path\":\"/files\",\"access\":\"c\"},{\"path\":\"/files/.*\",\"access\":\"c\"}]', 1, NULL, '[]', 0, 0, NULL, NULL, 'picker', NULL, '{\"evrythng\":{\"tags\":[\"mûr\"],\"customFields\":{\"row\":7}}}', '{}');
INSERT INTO `app` VALUES ('6b2d7cb50fb479f6f094c1d3', 1, 1798143157251, 1798143157251, '6b2d7cb50ea8939c4b2036ff', '6b2d7cb50fb479f7a7320091', 'Feira', 'mailed', 1, 1, '[]', '[]', NULL, NULL, '[]', 0, 'https://ferry.test/callback', '[]', 0, 0, NULL, NULL, 'feira', NULL, '{\"userms\":{\"domain\":\"feira.test\"}}', '{}');
INSERT INTO `app` VALUES ('6b2d7cb5126fd53f6ccd97f8', 1, 1798143157294, 1798143157294, '6b2d7cac241dac28db02ee82', '6b2d7cb5126fd5406b857d3f', 'Post', 'mailed', 1, 1, '[]', '[]', NULL, NULL, '[]', 0, NULL, '[]', 0, 0, NULL, NULL, 'post', NULL, '{}', '{}');
INSERT INTO `app` VALUES ('6b2d7cb53c17089923b7eabc', 1, 1798143157962, 1798143157962, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', 'Timetables', 'mailed', 1, 1, '[\"https://ferry.test/callback\"]', '[]', NULL, NULL, '[]', 0, NULL, '[]', 0, 1, NULL, NULL, 'timetables', NULL, '{}', '{}');
INSERT INTO `app_key` VALUES ('6b2d7cac2ba25be42d55a99d', 'Public key', '6033c5684b38226305c36af07d1d4fd0bc516289bae28e864cea23829daa2506', NULL, NULL, NULL, NULL, 1798143148698, '6b2d7cac2b5649139483a7f4', 'public', 'QpSQDToILgtac5aANkRD515m7K4sM8Gd07wxI5/Rj8LSQY/ep2zyDApAYfMTMppKtHQQvFjqFJvF72s7pAOVWQXQuYoyE2eztdzHbg7VwGCu3ck42fVBTr2hJlNzDeUKBqh1Mlmq/rwnZ4jy', NULL);
INSERT INTO `app_key` VALUES ('6b2d7cac2bba23d6d386b1ca', 'Secret key', 'a91d842633db9d29b051873954d75246eb5ef7b0fcf681d7cb82e48aa4bc09f7', NULL, NULL, 1798146748741, NULL, 1798143148699, '6b2d7cac2b5649139483a7f4', 'secret', 'xXjmDlunBb4Ort/DV/m8aWzso6Xf+ehtnSoW2dxxZu1jb7wtFG5ZaBBUjmd1BNLJwG2yqEZBRCkgmNiGIYYpxefozuXRrdVCq304oKnmDd8e6d3Ju8dnK9JzamhOiiDe1eqQMcMO7+SCcip0', 1798143148741);
INSERT INTO `app_key` VALUES ('6b2d7cac2e6a41edbe1879cb', 'Secret key', 'cdf07fbe3ba1ad3c1e7fb428ed0b0ce9fabc61799318bccd4f978c1fcb7a24fe', NULL, NULL, NULL, 1798143157191, 1798143148742, '6b2d7cac2b5649139483a7f4', 'secret', 'dj3tEZ8h2/IR43jzWJTpgnhFkgIAaffCy1Hughnv45xkPiLYYYo7wRESnyoHo8vx2xW5HTaisIVpR01xNmtK654eC9Xwc4+rrtSGcHxWonb/uCHkBztRv+KO/Yn/jkWqlDcZLfxTwLKIJZm8', NULL);
INSERT INTO `app_key` VALUES ('6b2d7cac3099be8a838d2284', 'Kiosk', '6952f2f68145ab44717f14dc2448678b2a7ceec83438313ff0b30bb1e8d3d5fc', '{\"*\":[\"read-users\"]}', '[{\"path\":\"/tickets/[^/]+\",\"access\":\"r\"}]', 4076283967000, NULL, 1798143148778, '6b2d7cac2b5649139483a7f4', 'restricted', 'KtZ8+ufjPLVft+u2NWYDe68Fv7FkWmqmNcd5AeYyVjTUE9xghSwqOBaqAL2tnGXRxIILxUVwxJuI1N2TluELos/R4ezhBf+vjcvIk1m1EkCMUd3A1Z0EYH2EGnh9/jUEghig45kA9oDhSLDV', NULL);
INSERT INTO `app_key` VALUES ('6b2d7cac31dc20a99e769935', 'Public key', '29e2e5840cf1a4bd543450460ac6a4a515823cfbc896d6e0484d01b9ef72baf1', NULL, NULL, NULL, NULL, 1798143148797, '6b2d7cac31a30588733b163a', 'public', '+0mnMSWaNsj9Budf+J08MYnZ0sMP8oGyoW+gboxE8jaKKDPG1zGbz1F+mfLM/1X+7ZwPkSAMDvacS/+JOFR2BVlBVmeP8juLf276FBYbfc1XmxokafpFE6ibTjmN4/KHyiHfmuCtkgNldi9Y', NULL);
INSERT INTO `app_key` VALUES ('6b2d7cac31e4e337ccf802fc', 'Secret key', '7dde452f712e36a3cbccc2ff900d15c44921e6c34203f5b3ea7b4ca1c0b997dc', NULL, NULL, NULL, NULL, 1798143148798, '6b2d7cac31a30588733b163a', 'secret', 'Q0cHgtSQSjvdjLlcIr+/izVHuWurPJHATmdovEiTJ44VLyQLVMt1v/APMuC/FBLM/5zgrGIP7qporOnQWuVQLg7zsy+CN1N+GrqxVNCI98FxrWUkVLp0nRzT5iYVWktJjwtSW482Ws3zz7Yv', NULL);
INSERT INTO `app_key` VALUES ('6b2d7cb433874c0811559fb3', 'Public key', 'f371eca308404fcbc4cb593f0d37222b7ffbe4d617c0428c90d2c3e0faf85382', NULL, NULL, NULL, 1798143156877, 1798143156824, '6b2d7cb433136fd8affefb8b', 'public', 'U7x6pEkoMcpRAA8pFOHk8Ye2p+csGQOaZo66Ijdq7vDq6H4SfRCW062XwpiYunmK+285qpsFQqXHPqySNMHmDQsOLRTCktThB91wnrZe5y5J2lgZN7L1C2BlagtbDUhTOY+qJqRkFzUAeMEc', NULL);
INSERT INTO `app_key` VALUES ('6b2d7cb433952422f4035168', 'Secret key', '092bcbae83053ffbaed60405e336290df205075696895282c7fdb7c79a5211b0', NULL, NULL, NULL, NULL, 1798143156825, '6b2d7cb433136fd8affefb8b', 'secret', 'sHm2bn/k2Y/ef549aiaVKuGpUK0qnTfKKXNOa+x7HA+bhoCMJRfgOEyabj7G53eGipOgJtXMjp71GhDYpyqoEoraRX4vZaDQmcgLJo3VTJLGw7nQHsqR14pPDZKIEuBP9LjSlsbEeZ5z6xZh', NULL);
INSERT INTO `app_key` VALUES ('6b2d7cb50fe464ca667c2d52', 'Public key', '1ace3b7eb91e3b0763d185c30e5a4a2cdb17c41065c41e6f275be3a95a330c1d', NULL, NULL, NULL, NULL, 1798143157254, '6b2d7cb50fb479f6f094c1d3', 'public', 'qiqIyvjBgG5FnA2qORhl/tl9IrI4Q6jP6YOOpz0r8xf+AHygiNBzUm/AQZI9WEXNe9EjpX99RnzjD5WYOhCDWODEc4S1Uyv/fekNEMQP4lQ93KfxoLcZ5xZaTo5v6ctbNwJP5v8c4w6jyWz+', NULL);
INSERT INTO `app_key` VALUES ('6b2d7cb50ffbbae99c1df00a', 'Secret key', '2e8410d0fd00a94bb70da8319582b0e286912512f1a123652a60222f82c23593', NULL, NULL, NULL, 1798143157266, 1798143157255, '6b2d7cb50fb479f6f094c1d3', 'secret', 'eWEqetZ27raiEB7Yq0f29DF/raUemrTW38pW+Ae0aKRBBUzuX3kgBo5nTCS1KexcZq6bAg9eaHh6I9ik12ftNnDpGqhmavc5N2r7tSoWOU6HvJOyb+ZsxZI3sBxfjrs4mBqAR6ZqRSjml0j9', NULL);
INSERT INTO `app_key` VALUES ('6b2d7cb512d86f8553e5eae0', 'Public key', '96ba736a5a8a68121dbf92d668336bb3784ea968b428177473bdcc4c29574dee', NULL, NULL, NULL, NULL, 1798143157301, '6b2d7cb5126fd53f6ccd97f8', 'public', 'bMNZfFxqe8GgckGAEB5oUAi/iWyeGX/sztcgB8DhDpa2fUnTB/JNesFrJy0tIsIgvUoxFPy7CMcDYFUYWxzb7aPBCkEb8WND1uXAqV2hAdWslOAZqg8y+yFpJly4f6a4nH4WfzeNgTqFhPsQ', NULL);
INSERT INTO `app_key` VALUES ('6b2d7cb512e5ea5c88b49bae', 'Secret key', '4fc6c8b59ff39272e7bcaf33fb3588e3dddf3cefaa8e81e4521815e71c2a7713', NULL, NULL, NULL, NULL, 1798143157302, '6b2d7cb5126fd53f6ccd97f8', 'secret', 'CUWx+6UC5BLauXbixfx1LtybTZm+qmXUJgNvWDpfaz2g3useUdX8qiDoW8cH9zHLAOJWNB2NMUfx3+e6Yay4nC5SRUE95tu6BMTl0UKINHO+8wxsSBPAsvG4rjVOnHtUM+6Kq5PG8P+vdb96', NULL);
INSERT INTO `app_key` VALUES ('6b2d7cb53c40caa9907c797b', 'Public key', '68240591143369cbe35961d7c01d3d523d5ef408ac650b571731536884763c24', NULL, NULL, NULL, NULL, 1798143157964, '6b2d7cb53c17089923b7eabc', 'public', 'SfCmKrJuh18SpB4OjzRK5WjdQ41cKxTzSLqVy4YVcWNpaVMJgqR0n2UOlH7U8XkgRxqWuP6k3gY7UcG1OnmOFgBtrspU7AtKEzZ/4ifapYd8RvefKNH78rcTIuGC1nHw1MOlZ+76fq0c9/01', NULL);
INSERT INTO `app_key` VALUES ('6b2d7cb53c5d97dd2f9107b9', 'Secret key', 'af240f1a4026104af56cb920276d5d74b7afc1d303e13082ebcdda8907190c06', NULL, NULL, NULL, NULL, 1798143157965, '6b2d7cb53c17089923b7eabc', 'secret', 'Ro9cFPBgyFzQgFTpUEKCf3E2B3euFXNtSQyZxX52rN0Alyjjo52VJKnXjBlZEzWIGb5oP/yjSnTvukC3qJqKUhn3SxAoQD5sp77Mp9B+AiEtP4TIs4EcP12z9AsAfw2FGsW2Jt4BYaJbhjoS', NULL);
INSERT INTO `app_origin` VALUES ('https://ferry.test', '6b2d7cac2b5649139483a7f4');
INSERT INTO `app_permission` VALUES ('6b2d7caf177d96470695899a', '6b2d7caf150725cf04694e2b', '6b2d7cac2b5649139483a7f4', '[\"*\"]', 1798143151375, 1798143152919);
INSERT INTO `app_permission` VALUES ('6b2d7caf2277d61547054d0c', '6b2d7caf218dc718b1396593', '6b2d7cac2b5649139483a7f4', '[\"*\"]', 1798143151551, 1798143151551);
INSERT INTO `app_permission` VALUES ('6b2d7caf248748d7f4c89e73', '6b2d7caf2383e8040458911b', '6b2d7cac2b5649139483a7f4', '[\"*\"]', 1798143151584, 1798143151584);
INSERT INTO `app_permission` VALUES ('6b2d7caf2cbb7b2dbc09731e', '6b2d7caf28e0641247c40384', '6b2d7cac2b5649139483a7f4', '[\"*\"]', 1798143151715, 1798143151715);
INSERT INTO `app_permission` VALUES ('6b2d7caf33d6405eb2300f97', '6b2d7caf2f7112aabffff830', '6b2d7cac2b5649139483a7f4', '[\"*\"]', 1798143151829, 1798143151829);
INSERT INTO `app_permission` VALUES ('6b2d7caf3cbfef796db753db', '6b2d7caf3998d40959e15f88', '6b2d7cac2b5649139483a7f4', '[\"*\"]', 1798143151971, 1798143151971);
INSERT INTO `app_permission` VALUES ('6b2d7cb01493fefff5bd2c98', '6b2d7cb0114bd1c9ab7d7cd0', '6b2d7cac2b5649139483a7f4', '[\"*\"]', 1798143152329, 1798143152329);
INSERT INTO `app_permission` VALUES ('6b2d7cb01dd51d2b9097ef9f', '6b2d7cb01bb0c80e547f271b', '6b2d7cac2b5649139483a7f4', '[\"*\"]', 1798143152477, 1798143152477);
INSERT INTO `app_permission` VALUES ('6b2d7cb412f4483d9f941aca', '6b2d7cb410d45017249a840f', '6b2d7cac2b5649139483a7f4', '[\"*\"]', 1798143156303, 1798143156392);
INSERT INTO `app_permission` VALUES ('6b2d7cb41cd151c43bd0f631', '6b2d7cb41acbfe67ef6644e4', '6b2d7cac2b5649139483a7f4', '[\"*\"]', 1798143156461, 1798143156726);
INSERT INTO `app_permission` VALUES ('6b2d7cb4394c3025ba6ee686', '6b2d7cb4375f547c794b6d07', '6b2d7cb433136fd8affefb8b', '[\"*\"]', 1798143156916, 1798143156916);
INSERT INTO `app_permission` VALUES ('6b2d7cb43cb9782bec8be4f2', '6b2d7cb43a5f20d968862296', '6b2d7cb433136fd8affefb8b', '[\"*\"]', 1798143156971, 1798143156971);
INSERT INTO `app_permission` VALUES ('6b2d7cb50e059be4b46251c4', '6b2d7cb50c7be4cdc419bb65', '6b2d7cac2b5649139483a7f4', '[\"*\"]', 1798143157224, 1798143157224);
INSERT INTO `app_permission` VALUES ('6b2d7cb523c3a7b9a1bb4801', '6b2d7cb51fc86df77075ce28', '6b2d7cac2b5649139483a7f4', '[\"*\"]', 1798143157572, 1798143157572);
INSERT INTO `app_permission` VALUES ('6b2d7cb633892c58edc95acb', '6b2d7caf150725cf04694e2b', '6b2d7cb53c17089923b7eabc', '[\"openid\",\"profile\",\"email\"]', 1798143158824, 1798143158980);
INSERT INTO `app_permission` VALUES ('6b2d7cb7133613a73c109a19', '6b2d7cb70a59b35451558965', '6b2d7cac2b5649139483a7f4', '[\"*\"]', 1798143159307, 1798143159307);
INSERT INTO `app_permission` VALUES ('6b2d7cb7214298a9ed2a52a7', '6b2d7cb71abc793763f9f553', '6b2d7cac2b5649139483a7f4', '[\"*\"]', 1798143159532, 1798143159532);
INSERT INTO `app_permission` VALUES ('6b2d7cb72b2a3b0d794a4541', '6b2d7cb72848e57130898fdf', '6b2d7cac2b5649139483a7f4', '[\"*\"]', 1798143159690, 1798143159690);
INSERT INTO `app_permission` VALUES ('6b2d7cb731188fa03cb6a7a9', '6b2d7cb72ee0969a37c8208e', '6b2d7cac2b5649139483a7f4', '[\"*\"]', 1798143159785, 1798143159785);
INSERT INTO `app_permission` VALUES ('6b2d7cb736f62c78c00df53c', '6b2d7cb733d973db2a6fd4bd', '6b2d7cac2b5649139483a7f4', '[\"*\"]', 1798143159879, 1798143159879);
INSERT INTO `app_permission` VALUES ('6b2d7cb80290e65685d782ec', '6b2d7cb800024455fb0cf618', '6b2d7cac2b5649139483a7f4', '[\"*\"]', 1798143160041, 1798143160041);
INSERT INTO `audit_entry` VALUES ('6b2d7cab16b53c6edc34a788', 'tenant-created', '6b2d7cab158622af17f45881', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{\"name\":\"Root\"}', 1798143147363);
INSERT INTO `audit_entry` VALUES ('6b2d7cab3c6f8050796fdc88', 'user-created', '6b2d7cab158622af17f45881', '6b2d7cab158622af17f45881', NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, NULL, NULL, NULL, '{}', 1798143147966);
INSERT INTO `audit_entry` VALUES ('6b2d7cab3dfa7d8af55f17e8', 'privileges-changed', '6b2d7cab158622af17f45881', '6b2d7cab158622af17f45881', NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, NULL, NULL, NULL, '{\"privileges\":{\"*\":[\"admin\"]}}', 1798143147991);
INSERT INTO `audit_entry` VALUES ('6b2d7cac224e2b992ea0e6e7', 'login-success', '6b2d7cab158622af17f45881', '6b2d7cab158622af17f45881', NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798143148548);
INSERT INTO `audit_entry` VALUES ('6b2d7cac249761ec989f7c48', 'tenant-created', '6b2d7cac241dac28db02ee82', NULL, NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"name\":\"Færøsk Færgefart\"}', 1798143148585);
INSERT INTO `audit_entry` VALUES ('6b2d7cac25cc35e62b08ff70', 'tenant-created', '6b2d7cac259fd0f738de1997', NULL, NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"name\":\"港の売店\"}', 1798143148604);
INSERT INTO `audit_entry` VALUES ('6b2d7cac2b93862a90b164b0', 'app-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"name\":\"Ferry\"}', 1798143148697);
INSERT INTO `audit_entry` VALUES ('6b2d7cac2d51c87357e26c0e', 'pool-updated', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"passwordPolicy\":{\"minLength\":10,\"maxLength\":128,\"refuseCommon\":true},\"requireSecondFactor\":false}', 1798143148725);
INSERT INTO `audit_entry` VALUES ('6b2d7cac2e73a2165205db5d', 'app-key-rotated', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cac2bba23d6d386b1ca\",\"kind\":\"secret\",\"successor\":\"6b2d7cac2e6a41edbe1879cb\",\"graceSeconds\":3600}', 1798143148743);
INSERT INTO `audit_entry` VALUES ('6b2d7cac30b7dd0229b696a1', 'app-key-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cac3099be8a838d2284\",\"name\":\"Kiosk\"}', 1798143148779);
INSERT INTO `audit_entry` VALUES ('6b2d7cac31dc20a984660071', 'app-created', '6b2d7cac241dac28db02ee82', '6b2d7cac31ab0c721ab7aa91', '6b2d7cac31a30588733b163a', NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"name\":\"Moved in\"}', 1798143148797);
INSERT INTO `audit_entry` VALUES ('6b2d7cac36e58002c1fdb8c6', 'users-imported', '6b2d7cac241dac28db02ee82', '6b2d7cac31ab0c721ab7aa91', '6b2d7cac31a30588733b163a', NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"format\":\"auth0\",\"count\":8,\"lines\":[2,9]}', 1798143148878);
INSERT INTO `audit_entry` VALUES ('6b2d7cac3bf4c878cbe30517', 'users-imported', '6b2d7cac241dac28db02ee82', '6b2d7cac31ab0c721ab7aa91', '6b2d7cac31a30588733b163a', NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"format\":\"firebase\",\"count\":2,\"lines\":[2,3]}', 1798143148959);
INSERT INTO `audit_entry` VALUES ('6b2d7cad007067e79a720a09', 'users-imported', '6b2d7cac241dac28db02ee82', '6b2d7cac31ab0c721ab7aa91', '6b2d7cac31a30588733b163a', NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"format\":\"table\",\"count\":2,\"lines\":[2,3]}', 1798143149007);
INSERT INTO `audit_entry` VALUES ('6b2d7caf105ae191f78a60c7', 'users-imported', '6b2d7cac241dac28db02ee82', '6b2d7cac31ab0c721ab7aa91', '6b2d7cac31a30588733b163a', NULL, NULL, NULL, NULL, NULL, '{\"format\":\"auth0\",\"count\":1,\"lines\":[1,1]}', 1798143151261);
INSERT INTO `audit_entry` VALUES ('6b2d7caf157cdb2bcd3d7f63', 'user-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf150725cf04694e2b', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{}', 1798143151343);
INSERT INTO `audit_entry` VALUES ('6b2d7caf16ad6d041577057e', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf150725cf04694e2b', '6b2d7caf150725cf04694e2b', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798143151362);
INSERT INTO `audit_entry` VALUES ('6b2d7caf18f5b44c469ab74a', 'user-updated', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7caf150725cf04694e2b', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"fields\":[\"expiresAt\"]}', 1798143151399);
INSERT INTO `audit_entry` VALUES ('6b2d7caf1a2d7c83c6913662', 'identity-added', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7caf150725cf04694e2b', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7caf1a09a4c4ec057670\",\"type\":\"username\"}', 1798143151418);
INSERT INTO `audit_entry` VALUES ('6b2d7caf1b634a9a7d880965', 'identity-added', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7caf150725cf04694e2b', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7caf1b5ead10a17065ab\",\"type\":\"phone\"}', 1798143151438);
INSERT INTO `audit_entry` VALUES ('6b2d7caf1c9cf49a8c0b56ad', 'identity-verified', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7caf150725cf04694e2b', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7caf1b5ead10a17065ab\",\"by\":\"manager\"}', 1798143151457);
INSERT INTO `audit_entry` VALUES ('6b2d7caf1dea2ce77f7cdae7', 'user-created', '6b2d7cac241dac28db02ee82', '6b2d7cac241dac28db02ee82', NULL, '6b2d7caf1d5c6613d7599a46', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{}', 1798143151478);
INSERT INTO `audit_entry` VALUES ('6b2d7caf1f7d09cf8900ac46', 'privileges-changed', '6b2d7cac241dac28db02ee82', '6b2d7cac241dac28db02ee82', NULL, '6b2d7caf1d5c6613d7599a46', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"privileges\":{\"/tenant/6b2d7cac241dac28db02ee82\":[\"admin\"]}}', 1798143151503);
INSERT INTO `audit_entry` VALUES ('6b2d7caf20bef06890b474b8', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac241dac28db02ee82', NULL, '6b2d7caf1d5c6613d7599a46', '6b2d7caf1d5c6613d7599a46', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798143151523);
INSERT INTO `audit_entry` VALUES ('6b2d7caf2203d9c3e7c7d8fe', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf218dc718b1396593', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"anonymous\"}', 1798143151544);
INSERT INTO `audit_entry` VALUES ('6b2d7caf23b2fd343e773e37', 'user-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf2383e8040458911b', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{}', 1798143151571);
INSERT INTO `audit_entry` VALUES ('6b2d7caf247e1fbba7893348', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf2383e8040458911b', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"method\":\"access-token\"}', 1798143151583);
INSERT INTO `audit_entry` VALUES ('6b2d7caf25721909ac88405b', 'user-created', '6b2d7cac241dac28db02ee82', '6b2d7cac241dac28db02ee82', NULL, '6b2d7caf2546eafa599349e3', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{}', 1798143151599);
INSERT INTO `audit_entry` VALUES ('6b2d7caf26adf695199d0038', 'api-key-created', '6b2d7cac241dac28db02ee82', '6b2d7cac241dac28db02ee82', NULL, '6b2d7caf2546eafa599349e3', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7caf269cf61627c673fc\",\"name\":\"Gate\"}', 1798143151618);
INSERT INTO `audit_entry` VALUES ('6b2d7caf280ccf657751ad8c', 'user-signed-up', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf278132056628b334', NULL, NULL, '127.0.0.1', 'node', '{}', 1798143151640);
INSERT INTO `audit_entry` VALUES ('6b2d7caf2a1560e23689ada8', 'user-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf28e0641247c40384', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{}', 1798143151673);
INSERT INTO `audit_entry` VALUES ('6b2d7caf2c7ff10f126cccc7', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf28e0641247c40384', '6b2d7caf28e0641247c40384', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798143151711);
INSERT INTO `audit_entry` VALUES ('6b2d7caf2e42bbc22be3daa3', 'user-deactivated', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7caf28e0641247c40384', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{}', 1798143151740);
INSERT INTO `audit_entry` VALUES ('6b2d7caf2ffa0a909b46f604', 'user-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf2f7112aabffff830', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{}', 1798143151767);
INSERT INTO `audit_entry` VALUES ('6b2d7caf3329e0ef92fe1e1b', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf2f7112aabffff830', '6b2d7caf2f7112aabffff830', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798143151818);
INSERT INTO `audit_entry` VALUES ('6b2d7caf35c585a0aa45e573', 'login-failed', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf2f7112aabffff830', NULL, NULL, '127.0.0.1', 'node', '{\"reason\":\"wrong-credentials\"}', 1798143151860);
INSERT INTO `audit_entry` VALUES ('6b2d7caf37988f1f873c041a', 'login-failed', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf2f7112aabffff830', NULL, NULL, '127.0.0.1', 'node', '{\"reason\":\"wrong-credentials\"}', 1798143151889);
INSERT INTO `audit_entry` VALUES ('6b2d7caf38c3566817b84ad5', 'login-failed', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf2f7112aabffff830', NULL, NULL, '127.0.0.1', 'node', '{\"reason\":\"wrong-credentials\"}', 1798143151908);
INSERT INTO `audit_entry` VALUES ('6b2d7caf38c35669171ca3a9', 'account-locked', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf2f7112aabffff830', NULL, NULL, '127.0.0.1', 'node', '{}', 1798143151908);
INSERT INTO `audit_entry` VALUES ('6b2d7caf3a3c7f559e65e3cd', 'user-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf3998d40959e15f88', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{}', 1798143151931);
INSERT INTO `audit_entry` VALUES ('6b2d7caf3c8d5a60071659ab', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf3998d40959e15f88', '6b2d7caf3998d40959e15f88', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798143151968);
INSERT INTO `audit_entry` VALUES ('6b2d7cb002b595ccebe8ec15', 'credential-updated', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7caf3998d40959e15f88', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7caf39fc665b0f1632dd\",\"type\":\"password\",\"enabled\":false,\"expiresAt\":4076283967000}', 1798143152043);
INSERT INTO `audit_entry` VALUES ('6b2d7cb004d352f757685e17', 'role-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb003a021bad734e263\",\"name\":\"Dækshånd\",\"shareable\":true,\"privileges\":{\"*\":[\"moor\"]}}', 1798143152077);
INSERT INTO `audit_entry` VALUES ('6b2d7cb00649b06afbfd11ee', 'role-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb005ada8f115cb8caa\",\"name\":\"Passenger\",\"shareable\":false,\"privileges\":{\"*\":[\"board\"]}}', 1798143152100);
INSERT INTO `audit_entry` VALUES ('6b2d7cb007c5a8c7d81b5624', 'role-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb0072cb487c3ebeb08\",\"name\":\"Pilot\",\"shareable\":false,\"privileges\":{\"*\":[\"steer\"]}}', 1798143152124);
INSERT INTO `audit_entry` VALUES ('6b2d7cb00a16cba22349a06d', 'group-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb008a415fa519a98b4\",\"name\":\"Crew\",\"privileges\":{\"https://ferry.test/galley\":[\"cook\"]},\"roles\":[\"6b2d7cb0072cb487c3ebeb08\"]}', 1798143152161);
INSERT INTO `audit_entry` VALUES ('6b2d7cb00c4b3202756f5b8c', 'app-updated', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"fields\":[],\"defaultRole\":\"6b2d7cb005ada8f115cb8caa\"}', 1798143152196);
INSERT INTO `audit_entry` VALUES ('6b2d7cb00db6e4cdeb808cc2', 'roles-changed', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7caf150725cf04694e2b', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"roles\":[\"6b2d7cb003a021bad734e263\"]}', 1798143152219);
INSERT INTO `audit_entry` VALUES ('6b2d7cb00f3a7fa052f5c2d5', 'group-joined', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7caf150725cf04694e2b', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb008a415fa519a98b4\",\"name\":\"Crew\"}', 1798143152243);
INSERT INTO `audit_entry` VALUES ('6b2d7cb0105a7c0e037e58a1', 'privileges-changed', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7caf150725cf04694e2b', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"privileges\":{\"*\":[\"sail\"]}}', 1798143152261);
INSERT INTO `audit_entry` VALUES ('6b2d7cb0126f4bab78998a4a', 'user-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb0114bd1c9ab7d7cd0', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{}', 1798143152294);
INSERT INTO `audit_entry` VALUES ('6b2d7cb0146008e7058e85d5', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb0114bd1c9ab7d7cd0', '6b2d7cb0114bd1c9ab7d7cd0', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798143152326);
INSERT INTO `audit_entry` VALUES ('6b2d7cb0176f60f9d732dbc8', 'share-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7caf150725cf04694e2b', '6b2d7caf150725cf04694e2b', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb0174cac5fad2a6a6c\",\"role\":\"6b2d7cb003a021bad734e263\",\"actor\":\"6b2d7cb0114bd1c9ab7d7cd0\"}', 1798143152374);
INSERT INTO `audit_entry` VALUES ('6b2d7cb01aec0648f87bae40', 'role-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb019c98794d90a70c1\",\"name\":\"Purser\",\"shareable\":true,\"privileges\":{\"*\":[\"write-users\"]}}', 1798143152430);
INSERT INTO `audit_entry` VALUES ('6b2d7cb01c4c518b56754ba5', 'user-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb01bb0c80e547f271b', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{}', 1798143152452);
INSERT INTO `audit_entry` VALUES ('6b2d7cb01dab614bc47c6d12', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb01bb0c80e547f271b', '6b2d7cb01bb0c80e547f271b', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798143152474);
INSERT INTO `audit_entry` VALUES ('6b2d7cb01f8da268a28a96d5', 'roles-changed', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7cb01bb0c80e547f271b', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"roles\":[\"6b2d7cb019c98794d90a70c1\"]}', 1798143152504);
INSERT INTO `audit_entry` VALUES ('6b2d7cb0217fd48f04df9d12', 'share-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7cb01bb0c80e547f271b', '6b2d7cb01bb0c80e547f271b', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb0213e18574757b1b6\",\"role\":\"6b2d7cb019c98794d90a70c1\",\"actor\":\"6b2d7cb0114bd1c9ab7d7cd0\"}', 1798143152535);
INSERT INTO `audit_entry` VALUES ('6b2d7cb0246003ac407cc2dd', 'user-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb02431d2853083cd31', '6b2d7cb0114bd1c9ab7d7cd0', '6b2d7cb01bb0c80e547f271b', '127.0.0.1', 'node', '{}', 1798143152582);
INSERT INTO `audit_entry` VALUES ('6b2d7cb02573f4c739ecf691', 'api-key-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7caf150725cf04694e2b', '6b2d7caf150725cf04694e2b', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb0256a3409c3012a9f\",\"name\":\"Nøgle\"}', 1798143152599);
INSERT INTO `audit_entry` VALUES ('6b2d7cb026cd890434662506', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf150725cf04694e2b', '6b2d7caf150725cf04694e2b', NULL, '127.0.0.1', 'node', '{\"method\":\"api-key\"}', 1798143152620);
INSERT INTO `audit_entry` VALUES ('6b2d7cb0290def5229ed3342', 'api-key-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7caf150725cf04694e2b', '6b2d7caf150725cf04694e2b', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb028bd81fa12237084\",\"name\":\"Key\"}', 1798143152656);
INSERT INTO `audit_entry` VALUES ('6b2d7cb02a0d4b619a1dbc7b', 'api-key-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7caf150725cf04694e2b', '6b2d7caf150725cf04694e2b', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb02a0d4b60ebfcbf66\",\"name\":\"Key\"}', 1798143152672);
INSERT INTO `audit_entry` VALUES ('6b2d7cb02bf201d6d153c477', 'credential-updated', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7caf150725cf04694e2b', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb02a0d4b60ebfcbf66\",\"type\":\"api-key\",\"enabled\":false,\"expiresAt\":null}', 1798143152703);
INSERT INTO `audit_entry` VALUES ('6b2d7cb02d7fd6623b6142b4', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf150725cf04694e2b', '6b2d7caf150725cf04694e2b', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798143152727);
INSERT INTO `audit_entry` VALUES ('6b2d7cb02fae88ea18492a75', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf150725cf04694e2b', '6b2d7caf150725cf04694e2b', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798143152762);
INSERT INTO `audit_entry` VALUES ('6b2d7cb031a8ff2ef87410c7', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf150725cf04694e2b', '6b2d7caf150725cf04694e2b', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798143152794);
INSERT INTO `audit_entry` VALUES ('6b2d7cb032c8e2d534ccc058', 'session-refreshed', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf150725cf04694e2b', NULL, NULL, '127.0.0.1', 'node', '{}', 1798143152812);
INSERT INTO `audit_entry` VALUES ('6b2d7cb0340fb4de95a7207c', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf150725cf04694e2b', '6b2d7caf150725cf04694e2b', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798143152832);
INSERT INTO `audit_entry` VALUES ('6b2d7cb0354c7256032ed928', 'session-ended', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf150725cf04694e2b', '6b2d7caf150725cf04694e2b', NULL, '127.0.0.1', 'node', '{}', 1798143152852);
INSERT INTO `audit_entry` VALUES ('6b2d7cb0363237032967408f', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf150725cf04694e2b', '6b2d7caf150725cf04694e2b', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798143152867);
INSERT INTO `audit_entry` VALUES ('6b2d7cb036f4087525b17c69', 'one-time-token-issued', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7caf150725cf04694e2b', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{}', 1798143152879);
INSERT INTO `audit_entry` VALUES ('6b2d7cb037ddaa5f863bbd12', 'one-time-token-issued', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7caf150725cf04694e2b', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{}', 1798143152893);
INSERT INTO `audit_entry` VALUES ('6b2d7cb03956c268d26a182d', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7caf150725cf04694e2b', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"one-time-token\"}', 1798143152917);
INSERT INTO `audit_entry` VALUES ('6b2d7cb40cc37f72cc3f539e', 'signing-keys-rotated', '6b2d7cab158622af17f45881', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{\"keys\":[\"6b2d7cb3353194d1c77a4f13\",\"6b2d7cb40c40267c2fbf4131\"],\"signsFrom\":\"2026-12-24T20:12:35.425Z\",\"dropsOld\":false}', 1798143156204);
INSERT INTO `audit_entry` VALUES ('6b2d7cb4112673550ac93487', 'user-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb410d45017249a840f', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{}', 1798143156274);
INSERT INTO `audit_entry` VALUES ('6b2d7cb412ad6489adf3375e', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb410d45017249a840f', '6b2d7cb410d45017249a840f', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798143156298);
INSERT INTO `audit_entry` VALUES ('6b2d7cb416aac4b475901176', 'factor-added', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7cb410d45017249a840f', '6b2d7cb410d45017249a840f', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb4169fffa72bb460ce\",\"type\":\"totp\"}', 1798143156362);
INSERT INTO `audit_entry` VALUES ('6b2d7cb4186954f2e4155ab7', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb410d45017249a840f', '6b2d7cb410d45017249a840f', NULL, '127.0.0.1', 'node', '{\"method\":\"password\",\"secondFactor\":\"recovery-code\"}', 1798143156390);
INSERT INTO `audit_entry` VALUES ('6b2d7cb41b2c11ed5de133a8', 'user-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb41acbfe67ef6644e4', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{}', 1798143156434);
INSERT INTO `audit_entry` VALUES ('6b2d7cb41c9454e5689e5b0c', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb41acbfe67ef6644e4', '6b2d7cb41acbfe67ef6644e4', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798143156457);
INSERT INTO `audit_entry` VALUES ('6b2d7cb42b6340b5882915f6', 'factor-added', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7cb41acbfe67ef6644e4', '6b2d7cb41acbfe67ef6644e4', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb42b44396d97498254\",\"type\":\"passkey\"}', 1798143156694);
INSERT INTO `audit_entry` VALUES ('6b2d7cb42d4db59942d462b8', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb41acbfe67ef6644e4', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"passkey\"}', 1798143156724);
INSERT INTO `audit_entry` VALUES ('6b2d7cb42f2bc004684d1a6b', 'user-created', '6b2d7cac241dac28db02ee82', '6b2d7cac241dac28db02ee82', NULL, '6b2d7cb42eea0dccd7d6e0b8', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{}', 1798143156754);
INSERT INTO `audit_entry` VALUES ('6b2d7cb42fd585e0a11dc29b', 'privileges-changed', '6b2d7cac241dac28db02ee82', '6b2d7cac241dac28db02ee82', NULL, '6b2d7cb42eea0dccd7d6e0b8', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"privileges\":{\"*\":[\"admin\"]}}', 1798143156765);
INSERT INTO `audit_entry` VALUES ('6b2d7cb430c97ef65cf8423f', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac241dac28db02ee82', NULL, '6b2d7cb42eea0dccd7d6e0b8', '6b2d7cb42eea0dccd7d6e0b8', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798143156780);
INSERT INTO `audit_entry` VALUES ('6b2d7cb4320b1453ab5ecc4d', 'tenant-created', '6b2d7cb431eaacf34dbfdd01', NULL, NULL, NULL, '6b2d7cb42eea0dccd7d6e0b8', NULL, '127.0.0.1', 'node', '{\"name\":\"Orchard\"}', 1798143156800);
INSERT INTO `audit_entry` VALUES ('6b2d7cb433874c0785b6ec30', 'app-created', '6b2d7cb431eaacf34dbfdd01', '6b2d7cb433172d8958dfa16e', '6b2d7cb433136fd8affefb8b', NULL, '6b2d7cb42eea0dccd7d6e0b8', NULL, '127.0.0.1', 'node', '{\"name\":\"Picker\"}', 1798143156824);
INSERT INTO `audit_entry` VALUES ('6b2d7cb43516f14b9c757184', 'role-created', '6b2d7cac241dac28db02ee82', NULL, NULL, NULL, '6b2d7cb42eea0dccd7d6e0b8', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb434af07de0c059db4\",\"name\":\"Helper\",\"shareable\":true,\"privileges\":{}}', 1798143156849);
INSERT INTO `audit_entry` VALUES ('6b2d7cb4365f31331297faa3', 'role-updated', '6b2d7cac241dac28db02ee82', NULL, NULL, NULL, '6b2d7cb42eea0dccd7d6e0b8', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb434af07de0c059db4\",\"name\":\"Helper\",\"shareable\":true,\"privileges\":{}}', 1798143156869);
INSERT INTO `audit_entry` VALUES ('6b2d7cb437a73006f2c30f6f', 'user-signed-up', '6b2d7cb431eaacf34dbfdd01', '6b2d7cb433172d8958dfa16e', '6b2d7cb433136fd8affefb8b', '6b2d7cb4375f547c794b6d07', '6b2d7cb433136fd8affefb8b', NULL, '127.0.0.1', 'node', '{}', 1798143156890);
INSERT INTO `audit_entry` VALUES ('6b2d7cb438e7c744e86f5a40', 'user-activated', '6b2d7cb431eaacf34dbfdd01', '6b2d7cb433172d8958dfa16e', '6b2d7cb433136fd8affefb8b', '6b2d7cb4375f547c794b6d07', '6b2d7cb433136fd8affefb8b', NULL, '127.0.0.1', 'node', '{}', 1798143156911);
INSERT INTO `audit_entry` VALUES ('6b2d7cb4392d18707a6d209f', 'login-success', '6b2d7cb431eaacf34dbfdd01', '6b2d7cb433172d8958dfa16e', '6b2d7cb433136fd8affefb8b', '6b2d7cb4375f547c794b6d07', '6b2d7cb433136fd8affefb8b', NULL, '127.0.0.1', 'node', '{\"method\":\"activation\"}', 1798143156914);
INSERT INTO `audit_entry` VALUES ('6b2d7cb43b4aa4d643e1a41c', 'user-signed-up', '6b2d7cb431eaacf34dbfdd01', '6b2d7cb433172d8958dfa16e', '6b2d7cb433136fd8affefb8b', '6b2d7cb43a5f20d968862296', '6b2d7cb433136fd8affefb8b', NULL, '127.0.0.1', 'node', '{}', 1798143156948);
INSERT INTO `audit_entry` VALUES ('6b2d7cb43c310d3436eba04a', 'user-activated', '6b2d7cb431eaacf34dbfdd01', '6b2d7cb433172d8958dfa16e', '6b2d7cb433136fd8affefb8b', '6b2d7cb43a5f20d968862296', '6b2d7cb433136fd8affefb8b', NULL, '127.0.0.1', 'node', '{}', 1798143156963);
INSERT INTO `audit_entry` VALUES ('6b2d7cb43ca74fe8137698c0', 'login-success', '6b2d7cb431eaacf34dbfdd01', '6b2d7cb433172d8958dfa16e', '6b2d7cb433136fd8affefb8b', '6b2d7cb43a5f20d968862296', '6b2d7cb433136fd8affefb8b', NULL, '127.0.0.1', 'node', '{\"method\":\"activation\"}', 1798143156970);
INSERT INTO `audit_entry` VALUES ('6b2d7cb43df873a50163e384', 'share-created', '6b2d7cb431eaacf34dbfdd01', '6b2d7cb433172d8958dfa16e', NULL, '6b2d7cb4375f547c794b6d07', '6b2d7cb4375f547c794b6d07', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb43dde73711f3e191b\",\"role\":\"6b2d7cb434af07de0c059db4\",\"actor\":\"6b2d7cb43a5f20d968862296\"}', 1798143156991);
INSERT INTO `audit_entry` VALUES ('6b2d7cb50094677792a6062f', 'tenant-created', '6b2d7cb50070ac911c8bc8d2', NULL, NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"name\":\"tidal-meters\"}', 1798143157009);
INSERT INTO `audit_entry` VALUES ('6b2d7cb5020c90cf69232558', 'user-created', '6b2d7cb50070ac911c8bc8d2', '6b2d7cb50070ac911c8bc8d2', NULL, '6b2d7cb501d482c26e9a7b2f', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{}', 1798143157032);
INSERT INTO `audit_entry` VALUES ('6b2d7cb503aafdf72cea59cc', 'user-created', '6b2d7cb50070ac911c8bc8d2', '6b2d7cb50070ac911c8bc8d2', NULL, '6b2d7cb5037ed9c2f3fee3bb', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{}', 1798143157058);
INSERT INTO `audit_entry` VALUES ('6b2d7cb505aad4ef3d107184', 'password-changed', '6b2d7cb50070ac911c8bc8d2', '6b2d7cb50070ac911c8bc8d2', NULL, '6b2d7cb501d482c26e9a7b2f', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{}', 1798143157090);
INSERT INTO `audit_entry` VALUES ('6b2d7cb5094c2ac65b18e4b1', 'api-key-created', '6b2d7cb50070ac911c8bc8d2', '6b2d7cb50070ac911c8bc8d2', NULL, '6b2d7cb501d482c26e9a7b2f', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb50934abd7053dbe37\",\"name\":\"Everyware API key\"}', 1798143157148);
INSERT INTO `audit_entry` VALUES ('6b2d7cb50af4bd3bc65a712f', 'login-success', '6b2d7cb50070ac911c8bc8d2', '6b2d7cb50070ac911c8bc8d2', NULL, '6b2d7cb501d482c26e9a7b2f', '6b2d7cb501d482c26e9a7b2f', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798143157175);
INSERT INTO `audit_entry` VALUES ('6b2d7cb50cac3ec9525f3f91', 'user-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb50c7be4cdc419bb65', '6b2d7cac2b5649139483a7f4', NULL, '127.0.0.1', 'node', '{}', 1798143157202);
INSERT INTO `audit_entry` VALUES ('6b2d7cb50df907e49908b4de', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb50c7be4cdc419bb65', '6b2d7cac2b5649139483a7f4', NULL, '127.0.0.1', 'node', '{\"method\":\"access-token\"}', 1798143157223);
INSERT INTO `audit_entry` VALUES ('6b2d7cb50ede97c856825abe', 'tenant-created', '6b2d7cb50ea8939c4b2036ff', NULL, NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"name\":\"Horta\"}', 1798143157237);
INSERT INTO `audit_entry` VALUES ('6b2d7cb50fd05e5bdb03fd47', 'app-created', '6b2d7cb50ea8939c4b2036ff', '6b2d7cb50fb479f7a7320091', '6b2d7cb50fb479f6f094c1d3', NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"name\":\"Feira\"}', 1798143157253);
INSERT INTO `audit_entry` VALUES ('6b2d7cb511ac1a688c4fd054', 'user-created', '6b2d7cb50ea8939c4b2036ff', '6b2d7cb50fb479f7a7320091', '6b2d7cb50fb479f6f094c1d3', '6b2d7cb51150c7cb0298408a', '6b2d7cb50fb479f6f094c1d3', NULL, '127.0.0.1', 'node', '{}', 1798143157283);
INSERT INTO `audit_entry` VALUES ('6b2d7cb512d86f84b8e124aa', 'app-created', '6b2d7cac241dac28db02ee82', '6b2d7cb5126fd5406b857d3f', '6b2d7cb5126fd53f6ccd97f8', NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"name\":\"Post\"}', 1798143157301);
INSERT INTO `audit_entry` VALUES ('6b2d7cb51559063a1fe6bd92', 'user-signed-up', '6b2d7cac241dac28db02ee82', '6b2d7cb5126fd5406b857d3f', '6b2d7cb5126fd53f6ccd97f8', '6b2d7cb514e16bf93522b4dd', NULL, NULL, '127.0.0.1', 'node', '{}', 1798143157341);
INSERT INTO `audit_entry` VALUES ('6b2d7cb520ab1bd85413f5e6', 'user-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb51fc86df77075ce28', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{}', 1798143157522);
INSERT INTO `audit_entry` VALUES ('6b2d7cb52388eaa5b955a13a', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb51fc86df77075ce28', '6b2d7cb51fc86df77075ce28', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798143157568);
INSERT INTO `audit_entry` VALUES ('6b2d7cb524ff0eceeeb0d064', 'identity-added', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7cb51fc86df77075ce28', '6b2d7cb51fc86df77075ce28', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb524d3c837db89fa29\",\"type\":\"email\"}', 1798143157591);
INSERT INTO `audit_entry` VALUES ('6b2d7cb526dac0f70494936d', 'verification-requested', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', NULL, '6b2d7cb51fc86df77075ce28', '6b2d7cb51fc86df77075ce28', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb524d3c837db89fa29\"}', 1798143157621);
INSERT INTO `audit_entry` VALUES ('6b2d7cb531abe47351d6a3e3', 'password-reset-requested', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb51fc86df77075ce28', NULL, NULL, '127.0.0.1', 'node', '{\"mailed\":true}', 1798143157794);
INSERT INTO `audit_entry` VALUES ('6b2d7cb53c3b7c5a8ff001ba', 'app-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cb53c17089923b7eabc', NULL, '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{\"name\":\"Timetables\"}', 1798143157963);
INSERT INTO `audit_entry` VALUES ('6b2d7cb6272e09ded08f1275', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cb53c17089923b7eabc', '6b2d7caf150725cf04694e2b', '6b2d7caf150725cf04694e2b', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798143158626);
INSERT INTO `audit_entry` VALUES ('6b2d7cb6339935e41c95eb32', 'app-permission-granted', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cb53c17089923b7eabc', '6b2d7caf150725cf04694e2b', '6b2d7caf150725cf04694e2b', NULL, '127.0.0.1', 'node', '{\"scope\":[\"openid\",\"profile\",\"email\"]}', 1798143158825);
INSERT INTO `audit_entry` VALUES ('6b2d7cb636e3d4f82ff55eb1', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cb53c17089923b7eabc', '6b2d7caf150725cf04694e2b', '6b2d7caf150725cf04694e2b', NULL, '127.0.0.1', 'node', '{\"method\":\"oauth\",\"scope\":[\"openid\",\"profile\",\"email\"]}', 1798143158879);
INSERT INTO `audit_entry` VALUES ('6b2d7cb63d728a671fd47cfe', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cb53c17089923b7eabc', '6b2d7caf150725cf04694e2b', '6b2d7caf150725cf04694e2b', NULL, '127.0.0.1', 'node', '{\"method\":\"oauth\",\"scope\":[\"openid\",\"profile\",\"email\"]}', 1798143158983);
INSERT INTO `audit_entry` VALUES ('6b2d7cb701916043068ba8b2', 'client-token-issued', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', NULL, '6b2d7cac2b5649139483a7f4', NULL, '127.0.0.1', 'node', '{}', 1798143159026);
INSERT INTO `audit_entry` VALUES ('6b2d7cb70c0d06929772905d', 'user-signed-up', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb70a59b35451558965', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"google\"}', 1798143159192);
INSERT INTO `audit_entry` VALUES ('6b2d7cb70d7d5c39d202176e', 'provider-linked', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb70a59b35451558965', NULL, NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb70c854c23d1fa2f51\",\"type\":\"google\"}', 1798143159215);
INSERT INTO `audit_entry` VALUES ('6b2d7cb712cbed6ff0983d9d', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb70a59b35451558965', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"google\"}', 1798143159300);
INSERT INTO `audit_entry` VALUES ('6b2d7cb71bd8becccafbae81', 'user-signed-up', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb71abc793763f9f553', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"linkedin\"}', 1798143159445);
INSERT INTO `audit_entry` VALUES ('6b2d7cb71c77d4e19462e8be', 'provider-linked', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb71abc793763f9f553', NULL, NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb71c445501cdcce436\",\"type\":\"linkedin\"}', 1798143159455);
INSERT INTO `audit_entry` VALUES ('6b2d7cb720cd3f719bbf2342', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb71abc793763f9f553', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"linkedin\"}', 1798143159524);
INSERT INTO `audit_entry` VALUES ('6b2d7cb728b11ee5c2ab4250', 'user-signed-up', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb72848e57130898fdf', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"x\"}', 1798143159651);
INSERT INTO `audit_entry` VALUES ('6b2d7cb729027c4a095f2803', 'provider-linked', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb72848e57130898fdf', NULL, NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb728e1fac74b4750f6\",\"type\":\"x\"}', 1798143159656);
INSERT INTO `audit_entry` VALUES ('6b2d7cb72abd62c363878b5a', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb72848e57130898fdf', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"x\"}', 1798143159683);
INSERT INTO `audit_entry` VALUES ('6b2d7cb72f2f1fb93ede2cee', 'user-signed-up', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb72ee0969a37c8208e', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"github\"}', 1798143159754);
INSERT INTO `audit_entry` VALUES ('6b2d7cb72f6d946164ee97e1', 'provider-linked', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb72ee0969a37c8208e', NULL, NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb72f4026be0dca657c\",\"type\":\"github\"}', 1798143159758);
INSERT INTO `audit_entry` VALUES ('6b2d7cb730e2f9ae4ab0b95d', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb72ee0969a37c8208e', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"github\"}', 1798143159782);
INSERT INTO `audit_entry` VALUES ('6b2d7cb7341a04dc5a5f7b7f', 'user-signed-up', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb733d973db2a6fd4bd', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"facebook\"}', 1798143159833);
INSERT INTO `audit_entry` VALUES ('6b2d7cb7345ccaba367573bf', 'provider-linked', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb733d973db2a6fd4bd', NULL, NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7cb7343dd65ce7b92499\",\"type\":\"facebook\"}', 1798143159837);
INSERT INTO `audit_entry` VALUES ('6b2d7cb7366c051b5ff89270', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb733d973db2a6fd4bd', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"facebook\"}', 1798143159870);
INSERT INTO `audit_entry` VALUES ('6b2d7cb80104fda45c4c4b55', 'user-created', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb800024455fb0cf618', '6b2d7cab3b1cd4422d2b8b3f', NULL, '127.0.0.1', 'node', '{}', 1798143160016);
INSERT INTO `audit_entry` VALUES ('6b2d7cb8026b34baa63b8f46', 'login-success', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb800024455fb0cf618', '6b2d7cb800024455fb0cf618', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798143160038);
INSERT INTO `audit_entry` VALUES ('6b2d7cb803b94871f1c23ddb', 'password-reset-requested', '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', '6b2d7cb800024455fb0cf618', NULL, NULL, '127.0.0.1', 'node', '{\"mailed\":true}', 1798143160059);
INSERT INTO `auth_factor` VALUES ('6b2d7caf1018f1b5cd62d9a4', '6b2d7caf0fa75bd8672e6de2', 'totp', 'Authenticator app', 'XXBc6JQUH2YnoKtEKGQx07LS8QquGYwYLU8Z177uxKDEie0G/MmY8tG/GXg3wLZy1Ck2cIz0UYdjFpKX', NULL, 0, NULL, 1798143151257);
INSERT INTO `auth_factor` VALUES ('6b2d7cb4169fffa72bb460ce', '6b2d7cb410d45017249a840f', 'totp', 'Authenticator app', 'Fi0BpPuNdaOGVbC9ugU3M4aiOX9S+4PeNdABJiRo70OzsrTgItUPysEc8H0/IxQM9VNMSZBi80Rvvyi1', NULL, 59938105, NULL, 1798143156361);
INSERT INTO `auth_factor` VALUES ('6b2d7cb42b44396d97498254', '6b2d7cb41acbfe67ef6644e4', 'passkey', 'Passkey', 'j2JQE0jgLdjD1oy+l+2CL40a3Aof+ub/LJF48xZt/EUO0tzyxQ/HhP3hAZZEPJuT5JnnizoZv/5dPfp3mC9iz1tcEk4LQhkO5FyQw7b1+57ZUHRW/DKNtaRDqqWf3M0BMMBhDTpt0BiEt2/V4QjSm/UifmSWFrXyHtpDgDAtyIPz9uCJT8+revPLTeSQq5rMKk+DevgToaN2eOjOwb4wIrW+XhWmOmQzHzTXtRgyCmWl62CTiJX6leBdWQkD7wfOAXYwBmeS3fVQjA8ZrIdR+06w7AZ4b3FOJeIwMTqVeGfQbg+oL7C/0UDQgTJMjSVN', '64c14877981df5b3fa2da0761adfe98e2bc91ecf58819b5a9b7dba9f072ef182', 1, 1798143156721, 1798143156692);
INSERT INTO `identity` VALUES ('6b2d7cab3b9ad19a7a48894d', '6b2d7cab3b1cd4422d2b8b3f', 'staff', 'email', 'root@hallpass.test', 'root@hallpass.test', NULL, 1, NULL, 1798143147953);
INSERT INTO `identity` VALUES ('6b2d7cab3bc1930d07ecb390', '6b2d7cab3b1cd4422d2b8b3f', 'staff', 'username', 'admin', 'admin', NULL, 1, NULL, 1798143147956);
INSERT INTO `identity` VALUES ('6b2d7cac36424a6dfe31b403', '6b2d7cac362dea0fbaeb9b8b', '6b2d7cac31ab0c721ab7aa91', 'email', 'bcrypt@people.test', 'bcrypt@people.test', NULL, 1, 1798143148850, 1798143148868);
INSERT INTO `identity` VALUES ('6b2d7cac3642d598ea88da20', '6b2d7cac3636d05b497d8b47', '6b2d7cac31ab0c721ab7aa91', 'email', 'argon2@people.test', 'argon2@people.test', NULL, 1, NULL, 1798143148868);
INSERT INTO `identity` VALUES ('6b2d7cac364e22e6c4073407', '6b2d7cac363e6f06ad4ece77', '6b2d7cac31ab0c721ab7aa91', 'email', 'pbkdf2@people.test', 'pbkdf2@people.test', NULL, 1, NULL, 1798143148868);
INSERT INTO `identity` VALUES ('6b2d7cac364f05d373063117', '6b2d7cac363e6f0785c51d2b', '6b2d7cac31ab0c721ab7aa91', 'email', 'scrypt@people.test', 'scrypt@people.test', NULL, 1, NULL, 1798143148868);
INSERT INTO `identity` VALUES ('6b2d7cac364fa057d974a12e', '6b2d7cac363e6f08325db049', '6b2d7cac31ab0c721ab7aa91', 'email', 'prefix@people.test', 'prefix@people.test', NULL, 1, NULL, 1798143148868);
INSERT INTO `identity` VALUES ('6b2d7cac364fa058960db738', '6b2d7cac363fb59c14f5db7f', '6b2d7cac31ab0c721ab7aa91', 'email', 'suffix@people.test', 'suffix@people.test', NULL, 1, NULL, 1798143148868);
INSERT INTO `identity` VALUES ('6b2d7cac364fa059501aaa2a', '6b2d7cac363fb59cf6dd8375', '6b2d7cac31ab0c721ab7aa91', 'email', 'utf16@people.test', 'utf16@people.test', NULL, 1, NULL, 1798143148868);
INSERT INTO `identity` VALUES ('6b2d7cac3654c590d0cfb4bb', '6b2d7cac363fb59d99d29055', '6b2d7cac31ab0c721ab7aa91', 'email', 'salted@people.test', 'salted@people.test', NULL, 1, NULL, 1798143148869);
INSERT INTO `identity` VALUES ('6b2d7cac3b9176c9b53da5db', '6b2d7cac3b787481a806343a', '6b2d7cac31ab0c721ab7aa91', 'email', 'freya@people.test', 'freya@people.test', NULL, 1, 1600000000000, 1798143148953);
INSERT INTO `identity` VALUES ('6b2d7cac3b9a18ebdcaca163', '6b2d7cac3b787481a806343a', '6b2d7cac31ab0c721ab7aa91', 'phone', '+351210000001', '+351210000001', NULL, 1, 1600000000000, 1798143148953);
INSERT INTO `identity` VALUES ('6b2d7cac3b9f814a9b76506a', '6b2d7cac3b787481a806343a', '6b2d7cac31ab0c721ab7aa91', 'google', '108000000000000000007', '108000000000000000007', NULL, 1, 1798143148941, 1798143148953);
INSERT INTO `identity` VALUES ('6b2d7cac3b9f814aba661cf1', '6b2d7cac3b8221fdd996a1e6', '6b2d7cac31ab0c721ab7aa91', 'email', 'osk@people.test', 'osk@people.test', NULL, 1, NULL, 1798143148953);
INSERT INTO `identity` VALUES ('6b2d7cad003b3c72b6b46e7c', '6b2d7cad003b3c713c9f558f', '6b2d7cac31ab0c721ab7aa91', 'email', 'dov@people.test', 'dov@people.test', NULL, 1, 1517630706000, 1798143149003);
INSERT INTO `identity` VALUES ('6b2d7cad003cd1f53ab6ad01', '6b2d7cad003b3c723b6e5b19', '6b2d7cac31ab0c721ab7aa91', 'email', 'pia@people.test', 'pia@people.test', NULL, 1, NULL, 1798143149003);
INSERT INTO `identity` VALUES ('6b2d7cad003cd1f558a05ff4', '6b2d7cad003b3c723b6e5b19', '6b2d7cac31ab0c721ab7aa91', 'github', '8812', '8812', NULL, 1, 1798143148998, 1798143149003);
INSERT INTO `identity` VALUES ('6b2d7caf0fc1577f4e538eb4', '6b2d7caf0fa75bd8672e6de2', '6b2d7cac31ab0c721ab7aa91', 'email', 'tove@people.test', 'tove@people.test', NULL, 1, NULL, 1798143151252);
INSERT INTO `identity` VALUES ('6b2d7caf1559f2a343fdab1e', '6b2d7caf150725cf04694e2b', '6b2d7cac2b5d18103c1011a7', 'email', 'asa@people.test', 'asa@people.test', NULL, 1, NULL, 1798143151341);
INSERT INTO `identity` VALUES ('6b2d7caf1a09a4c4ec057670', '6b2d7caf150725cf04694e2b', '6b2d7cac2b5d18103c1011a7', 'username', 'Åsa', 'åsa', NULL, 1, NULL, 1798143151416);
INSERT INTO `identity` VALUES ('6b2d7caf1b5ead10a17065ab', '6b2d7caf150725cf04694e2b', '6b2d7cac2b5d18103c1011a7', 'phone', '+12025550143', '+12025550143', 'Båd', 0, 1798143151456, 1798143151437);
INSERT INTO `identity` VALUES ('6b2d7caf1ddb1fc512f97602', '6b2d7caf1d5c6613d7599a46', 'staff', 'email', 'sindri@staff.test', 'sindri@staff.test', NULL, 1, NULL, 1798143151477);
INSERT INTO `identity` VALUES ('6b2d7caf25686ad3161452fe', '6b2d7caf2546eafa599349e3', '6b2d7cac241dac28db02ee82', 'clientId', 'Gate-7', 'Gate-7', NULL, 1, NULL, 1798143151598);
INSERT INTO `identity` VALUES ('6b2d7caf27cef852b26ca473', '6b2d7caf278132056628b334', '6b2d7cac2b5d18103c1011a7', 'email', 'pending@people.test', 'pending@people.test', NULL, 1, NULL, 1798143151636);
INSERT INTO `identity` VALUES ('6b2d7caf2996a0802833d94a', '6b2d7caf28e0641247c40384', '6b2d7cac2b5d18103c1011a7', 'email', 'ivo@people.test', 'ivo@people.test', NULL, 1, NULL, 1798143151665);
INSERT INTO `identity` VALUES ('6b2d7caf2fc2d9ed332453ad', '6b2d7caf2f7112aabffff830', '6b2d7cac2b5d18103c1011a7', 'email', 'loki@people.test', 'loki@people.test', NULL, 1, NULL, 1798143151764);
INSERT INTO `identity` VALUES ('6b2d7caf39c0cb87e2607769', '6b2d7caf3998d40959e15f88', '6b2d7cac2b5d18103c1011a7', 'email', 'dagny@people.test', 'dagny@people.test', NULL, 1, NULL, 1798143151924);
INSERT INTO `identity` VALUES ('6b2d7cb011de1909e0a51631', '6b2d7cb0114bd1c9ab7d7cd0', '6b2d7cac2b5d18103c1011a7', 'email', 'bjarni@people.test', 'bjarni@people.test', NULL, 1, NULL, 1798143152285);
INSERT INTO `identity` VALUES ('6b2d7cb01c00f42804bed2b4', '6b2d7cb01bb0c80e547f271b', '6b2d7cac2b5d18103c1011a7', 'email', 'liv@people.test', 'liv@people.test', NULL, 1, NULL, 1798143152448);
INSERT INTO `identity` VALUES ('6b2d7cb4111b9b51fed92cd4', '6b2d7cb410d45017249a840f', '6b2d7cac2b5d18103c1011a7', 'email', 'tindra@people.test', 'tindra@people.test', NULL, 1, NULL, 1798143156273);
INSERT INTO `identity` VALUES ('6b2d7cb41aff099f1dd43c3c', '6b2d7cb41acbfe67ef6644e4', '6b2d7cac2b5d18103c1011a7', 'email', 'pauli@people.test', 'pauli@people.test', NULL, 1, NULL, 1798143156431);
INSERT INTO `identity` VALUES ('6b2d7cb42f06fda33af96305', '6b2d7cb42eea0dccd7d6e0b8', 'staff', 'email', 'oda@staff.test', 'oda@staff.test', NULL, 1, NULL, 1798143156752);
INSERT INTO `identity` VALUES ('6b2d7cb43773e5e2876cd74d', '6b2d7cb4375f547c794b6d07', '6b2d7cb433172d8958dfa16e', 'email', 'noor@orchard.test', 'noor@orchard.test', NULL, 1, NULL, 1798143156887);
INSERT INTO `identity` VALUES ('6b2d7cb43af2bf1460947c28', '6b2d7cb43a5f20d968862296', '6b2d7cb433172d8958dfa16e', 'email', 'emil@orchard.test', 'emil@orchard.test', NULL, 1, NULL, 1798143156943);
INSERT INTO `identity` VALUES ('6b2d7cb5020c90ce813625f6', '6b2d7cb501d482c26e9a7b2f', 'staff', 'username', 'meter-reader', 'meter-reader', NULL, 1, NULL, 1798143157032);
INSERT INTO `identity` VALUES ('6b2d7cb503aafdf660b5074e', '6b2d7cb5037ed9c2f3fee3bb', '6b2d7cb50070ac911c8bc8d2', 'clientId', 'meter-1', 'meter-1', NULL, 1, NULL, 1798143157058);
INSERT INTO `identity` VALUES ('6b2d7cb51186cf3c6feff83f', '6b2d7cb51150c7cb0298408a', '6b2d7cb50fb479f7a7320091', 'email', 'joao@horta.test', 'joao@horta.test', NULL, 1, NULL, 1798143157281);
INSERT INTO `identity` VALUES ('6b2d7cb5151390b3afb2f018', '6b2d7cb514e16bf93522b4dd', '6b2d7cb5126fd5406b857d3f', 'email', 'maja@people.test', 'maja@people.test', NULL, 1, NULL, 1798143157337);
INSERT INTO `identity` VALUES ('6b2d7cb520703d6edd4ad8e3', '6b2d7cb51fc86df77075ce28', '6b2d7cac2b5d18103c1011a7', 'email', 'roi@people.test', 'roi@people.test', NULL, 1, NULL, 1798143157519);
INSERT INTO `identity` VALUES ('6b2d7cb524d3c837db89fa29', '6b2d7cb51fc86df77075ce28', '6b2d7cac2b5d18103c1011a7', 'email', 'roi@harbour.test', 'roi@harbour.test', NULL, 0, NULL, 1798143157589);
INSERT INTO `identity` VALUES ('6b2d7cb70bc39a8a59a88347', '6b2d7cb70a59b35451558965', '6b2d7cac2b5d18103c1011a7', 'email', 'runa.google@people.test', 'runa.google@people.test', NULL, 1, 1798143159181, 1798143159188);
INSERT INTO `identity` VALUES ('6b2d7cb70c854c23d1fa2f51', '6b2d7cb70a59b35451558965', '6b2d7cac2b5d18103c1011a7', 'google', '7000000001', '7000000001', NULL, 1, 1798143159200, 1798143159200);
INSERT INTO `identity` VALUES ('6b2d7cb71bbbbe60247bbb27', '6b2d7cb71abc793763f9f553', '6b2d7cac2b5d18103c1011a7', 'email', 'runa.linkedin@people.test', 'runa.linkedin@people.test', NULL, 1, 1798143159441, 1798143159443);
INSERT INTO `identity` VALUES ('6b2d7cb71c445501cdcce436', '6b2d7cb71abc793763f9f553', '6b2d7cac2b5d18103c1011a7', 'linkedin', '7000000002', '7000000002', NULL, 1, 1798143159452, 1798143159452);
INSERT INTO `identity` VALUES ('6b2d7cb728aa14d3690f213c', '6b2d7cb72848e57130898fdf', '6b2d7cac2b5d18103c1011a7', 'email', 'runa.x@people.test', 'runa.x@people.test', NULL, 1, 1798143159650, 1798143159651);
INSERT INTO `identity` VALUES ('6b2d7cb728e1fac74b4750f6', '6b2d7cb72848e57130898fdf', '6b2d7cac2b5d18103c1011a7', 'x', '7000000003', '7000000003', NULL, 1, 1798143159654, 1798143159654);
INSERT INTO `identity` VALUES ('6b2d7cb72f2c81b882a66cd4', '6b2d7cb72ee0969a37c8208e', '6b2d7cac2b5d18103c1011a7', 'email', 'runa.github@people.test', 'runa.github@people.test', NULL, 1, 1798143159753, 1798143159754);
INSERT INTO `identity` VALUES ('6b2d7cb72f4026be0dca657c', '6b2d7cb72ee0969a37c8208e', '6b2d7cac2b5d18103c1011a7', 'github', '7000000004', '7000000004', NULL, 1, 1798143159756, 1798143159756);
INSERT INTO `identity` VALUES ('6b2d7cb7341a04dc1976ee72', '6b2d7cb733d973db2a6fd4bd', '6b2d7cac2b5d18103c1011a7', 'email', 'runa.facebook@people.test', 'runa.facebook@people.test', NULL, 1, NULL, 1798143159833);
INSERT INTO `identity` VALUES ('6b2d7cb7343dd65ce7b92499', '6b2d7cb733d973db2a6fd4bd', '6b2d7cac2b5d18103c1011a7', 'facebook', '7000000005', '7000000005', NULL, 1, 1798143159835, 1798143159835);
INSERT INTO `identity` VALUES ('6b2d7cb800a0f1c91d5f5ecf', '6b2d7cb800024455fb0cf618', '6b2d7cac2b5d18103c1011a7', 'email', 'quinn@people.test', 'quinn@people.test', NULL, 1, NULL, 1798143160010);
INSERT INTO `installation` VALUES ('installation', 'AIARb8lu+7HO33J/0awV72hzV1HztndqgNhDBlaofty4xoQuHxxj4A==', 1798143146900);
INSERT INTO `login_failures` VALUES ('6b2d7caf2f7112aabffff830', 3, 1798144051907, 1798144051907);
INSERT INTO `membership` VALUES ('6b2d7cb008a415fa519a98b4', '6b2d7caf150725cf04694e2b');
INSERT INTO `migration` VALUES (1, 1797811200000, 'Core1797811200000');
INSERT INTO `oauth_record` VALUES ('7655460b425ee7b7f89b6d151e0ebc469cf661128de326450f3b3a59d70d6515', NULL, '6b2d7cac2e6a41edbe1879cb', 'YS5iGhWxlac1UCBwMskNyGmudUKoixbYvdjQSMW0Kl5v2AKqriaH0VPyZL611UqWmYs1A5GyeOYw3+LqIWqBWyNi4ibIIH/xbXhjH22fIdsxBVit6fsUq1Eu2kGO71hDkifWNL+hOe6iW1VN3rIYUm+nXBMZ/QyXRD6DvY64oG9xDdw7LF2mDDrcM2ieRLJm44biwx8H57PXcapWnKtBqFi4CiOwNzROY3L/4DK4gqf9wp+B', NULL, 1798144059000);
INSERT INTO `oauth_record` VALUES ('9a11abc9c4172a921906f5b979444b09e9e5b6b9a60a2a902cde608de4dbdf9a', '6b2d7cb635db36b633613682', NULL, 'sPit0I4kptwPEUpaRUZNmWYz/lI/2jk/ZqvvSCM3q9IVNqZcQVq2tf/ckWfkz8jqzzOdViaM+BMBh6VedJqmQIwMQX07lFl9HvbzoN9PMgEwMq0/x3v6K1gamvEC1kDbYmE0SgFeU9HEDR07svHo4/ejHNB1Yn1XlRDNSJhsS/ZT5PPwlDGTzw9rFCXkIl62i41kSx6oLF1wfSS32ZW2BvV644+iTfbGYw5hsw5+MDecj5n2HiGk6MsCtqXQpjwLpieLHVRxwsbxDwElp1N5myk2ZMNUk53adYGA6W+TDfz+A+53OtyLN52axX40pLo3C8OC41yHSQ0sQsxzCdKUXY5tefM8Hk6u+1Te7drJU3sq03cZHNds92w42Vi9c/vgw7BIi+bJRi40RCQWy6+bzFdzJVmoWj2ybxQyqyx2V6IR+N4PDKbqzWi9kXfjh4Kr8UyLK5P00wusBVkZH1kjbEAt5IvE+kDaPV1zYNViWLG5/WGhULgbG3zD3aziR8AYESRQEAoJvTJECLysQmv3LQW18GCcaY/m5ucPfNKmmA3t/ruwsrw+fxguB1boD2BTStCBSA==', NULL, 1798164758000);
INSERT INTO `oauth_record` VALUES ('a8381026424858d504f06d149d229bd3d13bc57e08446e3f6969a2ff59c48845', '6b2d7cb635db36b633613682', NULL, 'oL9jNGXt9/tdRUFHQFI3kM/pgMSQHzue+sRzh8I8YBaXphGujlNi/TLOpXyfzwkSx1V/afPqvOU7zP0gnS2bHG7piYR4G9fQkHcz01RUrSAVCatkS2HJEKCCAfgejC+0ovnxezwYs54EOe2O4qVMGQ8D7jT9bSToT1hal1PxZDhKYNwNauvg/Q9KAPBA0x43nvBtlb+Ig7zaRqtS+1nSKoFm1sovPOc47F69RnxuU0WlxUj/6u+ECoF8z6t17VOzR5oi/6Sao90Vlh3nasy1Es4abGvt8Hw9c77YzmJp3edmxuAb8lCYlFKTjJu/o92sXW4v6q9XQq3GbaybWo0s8RWhNFskuNJxGTSri70xHBsUf3T1XCigOIwEjF3R9xyvCX7Gh9LnTYo3k2lhUULFaIroI3TuH5Ws6u4uLFfjYmFWnJAGgpP1c2KC24l3xWWfPGCZZ91dKBwvn3kC+V7b/Qs91JN7mRZhIDOm/g9n2lNgW3F5JHn+yyKEZbDKAzsVzMDo6HboUm0yeI/v0Nr/aikZyBR+VIMEzPnM5YjQpuOuzQrovJo+yC1WxVtCdvw6YlxVur9Lu1XTuTEhercztxE7yfRrolhFVGYqukFoXDWHO4DgHKgYQDDI2ni0HfqIfw3ubSVdXTRCSey76FEOeiTKJgTRY+qvzW/GyDPrxfiFrjOuQw==', 1798143158937, 1798143218000);
INSERT INTO `oauth_record` VALUES ('e675581f9eba4cd7e52f23b6a814fba644379b9336c9e5313ec4b6842fd80a36', '6b2d7cb635db36b633613682', NULL, '1F33KH+JEeuvebOVCWgp9GwZVd4/e45Alpb4o3D2qexqTMASRrNg562IWF5oK8fZetgmW/5wKnsiKAMDBUKZxrYobZOg7nSAMHuN6QQvjY6mFbiNK8DIJGsKrKYet/o29gbph88qEyjWEpOA3/aPvkL5DvHkW2vcXajM++EOzmh3XcqtgQZ4SHTG3C7yA36npzhgo+CUvwaAS3Ywk1sv5TQMIkF+9uM/U6kmfnvcXgBIPkW97tlZo7Aqz8BaCnvLDoP4G/CGjTJjsSLVTVadCW3PFVZgrKegcmwGojo1nPFuNiKkBFpM69Slg57q4sXaZBsIAj60/qhsCEgmgt5R/xCy5dlXDPzmzO9EQFzJ6uYkloHq0PhJGueuyz1+Idau0ZRmmasGrI7gVKi1xqqKTl+tCr8rRUDvFHbvb3iNplh51qBl8R0caHBdO2TH1ToJ28ZUauFxLESkUzB8Js5TvjMA3zSRKGGYsjnyJzNYvQ==', NULL, 1798144058000);
INSERT INTO `oauth_record` VALUES ('fe3be9153ffe9f8d01bd91e0eaf42ae222f02c12091413d498a7a6b6430dcc06', '6b2d7cb63c2ab6ad91a9de1d', NULL, 'O/ulZR3WMxo3QEP0ApaQE3IrBW9iWCcngroJ/jStcpJUUChCOgdE2L4zIyB81nb64Ei7+PcO61JDNpQBjBB2SwtuOqoepY4SClAFP97WGVdRMKRaNr4LPtKFniu/RsDzISs0V099qn01dysdi9Uh1wlJediv+YtckMuUZFbJQyavHV+Gvqz4G7ihFZ1oXLiEd7FUcKZkKTLxRtVhbefJoXtpe5J286j9gQ3FpSaFW7Zub+bCefjo3S5GvFvOKrAt+zstKwg2MHTz8DYKibRw65Suko6kBhGJnCbDmIxrE5ff2NRXYljd2DNEgGthXCQWQc5JCYY5+bHIWoXETnUQ/cpedlMExfp3tTo6eG8PffCnrPGQNWnSJaF4sCHu7UT4H1A47urdIZtZ58Q98hRWNg04l9RCxObTOcGsG6U6ShRVFZu/j/O/tdVx6YAeByga/rqx/gD89HaTDcGvHjkPKoS+NnulbnCIRF0y7uXl/sZQHYIMHDnMFWWyYE6ar1duahFOPJVz4/i6KMB+FSkWM2GVarpKQJ8pEF1JX29T1HbQGiqVnWW0nEUbKr1M09vaM/rl47EYpWCJO8BIL8q1dCEK2RjXfEO7gAgulgvPpu/3MrTkgMc8dSQuGjt8v2MITSf1ZIu5PQawSXaJootMg4s72+MBVj+4LLLeGY4AsoaZEo2QTA==', NULL, 1798143218000);
INSERT INTO `one_time_token` VALUES ('11b8c2e13c7517c500f78c5e15b39865bcbe6338cb2906e7252930a1b12870f5', 'reset', '6b2d7cb51fc86df77075ce28', '6b2d7cb520703d6edd4ad8e3', 0, NULL, 1798143157792, 1798146757792);
INSERT INTO `one_time_token` VALUES ('612db1461517a8e057b698123b5934c54e17ba0cc840d705ceb701d0e5a410dd', 'verify', '6b2d7cb51fc86df77075ce28', '6b2d7cb524d3c837db89fa29', 0, NULL, 1798143157619, 1798146757619);
INSERT INTO `one_time_token` VALUES ('7ae95fffffec034d749826c1a19eea7b898cd0da555c8191e4932f3192b32efd', 'login', '6b2d7caf150725cf04694e2b', NULL, 0, NULL, 1798143152878, 1798150352878);
INSERT INTO `one_time_token` VALUES ('d847bb9095cd6272d898ae421717bcb5fa12a1958a40f462b6c8a7f78cd5f841', 'login', '6b2d7caf150725cf04694e2b', NULL, 0, 1798143152909, 1798143152893, 1798150352893);
INSERT INTO `one_time_token` VALUES ('f2a5fff23a525df48f0ba0dd3f9dd056a528f1608a5bf3a7dc9d32701fbfd4f8', 'reset', '6b2d7cb800024455fb0cf618', '6b2d7cb800a0f1c91d5f5ecf', 0, NULL, 1798143160057, 1798146760057);
INSERT INTO `password` VALUES ('6b2d7cab3b1cd4422d2b8b3f', 'bcrypt-hmac-sha256', '$2b$04$O5VI87TJxZQD60f0pSRnPud4hiFOuwnEERqsqO1YfUs6QNksYa782', '6b2d7cab3c1db3b9d65b1dce', 1798143147961, '6b2d7cab3c1db3ba0ad2b098', 1, 1, 1798143147961, NULL, NULL, 1798143147961, NULL);
INSERT INTO `password` VALUES ('6b2d7cac362dea0fbaeb9b8b', 'bcrypt', 'zXaTgfWaS9CXWxeV30rCC1KiicARVtxK8h8KQXibGwROh0POyEYeblanbF51hd1Q+5UgYEJPzUxLOUBwIrLNUc7gvTUr2VB8IM/G10vlZRdRQthu/ZAnIZCr01350OFhiDwZlqlsKYN1TNEOl5mgCm9z9Bp9', '6b2d7cac365aff5b619842f0', 1798143148869, '6b2d7cac365aff5b619842f0', 1, 1, 1798143148869, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143148869, NULL);
INSERT INTO `password` VALUES ('6b2d7cac3636d05b497d8b47', 'argon2', 'jBweP7biX3o08fKtSnKYZfYZuQiCgEUy9ET+/uh7Wlk9YWL+nTUX6gbVmVe7A2AMJ+DuwRuSZli/D3JxNWOhi0fYoDCqZShr5cZNds2JtIuxZVTmjJWS7a8EABh11zPis7LLlCFSL7F2+qvIIHvsJHPejPWn6oVajIdNSpVL7R5y+CMb3OBBa0wijcg2EMR0FUuruRWU9A==', '6b2d7cac365aff5b71cdeb59', 1798143148869, '6b2d7cac365aff5b71cdeb59', 1, 1, 1798143148869, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143148869, NULL);
INSERT INTO `password` VALUES ('6b2d7cac363e6f06ad4ece77', 'pbkdf2', 'd+1KBG8FX31YOTCFkLf4ie73OMpryQ96CM3eFb4pAmhlhsqEdAjLClvDCnutGuMDhXfzOP0SSVIwep5CNFC80gTwfNpJvXWNzY4M5YL+mJe82q3UNEoUKUGJ/B9bGm5hnvA7Qd36oiS4JsdGrM2R+KC/B3qmouIlO4ueJjVvowSxx93tIDMv1mHxdbRXA3DjigT4I6GGKtHydeLTU3b6mktg4hOh2pdWLZSIlLIBmoqD+1nM2p/V2eRIYSpp7TksGo8mJXNPxrmBu6XTsp/M2wwAXQ==', '6b2d7cac365aff5b829ec1b9', 1798143148869, '6b2d7cac365aff5b829ec1b9', 1, 1, 1798143148869, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143148869, NULL);
INSERT INTO `password` VALUES ('6b2d7cac363e6f0785c51d2b', 'scrypt', 'VyavFNm/Qkcb05631AyX9fEgBvlNyE4B+fT2QDlMYw58PpyDEyy4MmFrEAxKd6mRx9+ukJ10FDY4cMw0aBGw54YR2sW+MY5QpUpe31diD37ioHzQ53dJ1BIQlwIP7xc9JhfDkeXVL0XVsFVBVG6cVcqBpYm/4hJfF+AL8km0Rr2b+g3FP3IA1hpW9XO94z89meNEMVuN9w95mh382CzgZqI=', '6b2d7cac365aff5c2bbceea3', 1798143148869, '6b2d7cac365aff5c2bbceea3', 1, 1, 1798143148869, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143148869, NULL);
INSERT INTO `password` VALUES ('6b2d7cac363e6f08325db049', 'digest', 'S2OsLVf0n1WwWYfjBU7Sb0SXNlerTiRjYLz3BRIrGvlavPsYWsf+eIdRA70gSTExqO67HvZbbsbkP8wDkUtnU07AxFnPvAg7qOWd8bH0YvTehQHCy5jqUrXtvrFiS7OurDP6e+i1fFYiE3eOK2u1m4FISvskrPH0yYRjN9FZIkiZd2VwPMASO91XnF6JPmo6LQ8YTJIP39Ff', '6b2d7cac366fd6515eaf6a7a', 1798143148870, '6b2d7cac366fd6515eaf6a7a', 1, 1, 1798143148870, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143148870, NULL);
INSERT INTO `password` VALUES ('6b2d7cac363fb59c14f5db7f', 'digest', 'wtqXtY9v/xqTFxOqnU4JfsJhCZW9eiDmL56vUsgYoNMNjTmfU6ymloHyFYSiJdS7o76Lg+9btieY9YjKTmnSZPeBv/fLFzc6eHyqfz2+bRhdgX7nmzawx6YbqKXxKyA+ds3BZiJy2lEG//jKPD+L0+OLO2E=', '6b2d7cac366fd651f77b362c', 1798143148870, '6b2d7cac366fd651f77b362c', 1, 1, 1798143148870, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143148870, NULL);
INSERT INTO `password` VALUES ('6b2d7cac363fb59cf6dd8375', 'digest', 'rbA8E92Un64oAve7DY9jSG5kq2da8bj9qoiPI+OOxEYmDMVEf9L9T7tod27K5Aa2OBt1kRUslDJe/WfEMObfZm/K+IX6NRNZGgqKiuvhop67DC9eC0eFaQM+KQ2OJd77BvzF9CsIeLgJqpUIoR1iuTpBKOYXRpJjAaUgm1iwCI3gEdf1', '6b2d7cac366fd65234d380be', 1798143148870, '6b2d7cac366fd65234d380be', 1, 1, 1798143148870, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143148870, NULL);
INSERT INTO `password` VALUES ('6b2d7cac363fb59d99d29055', 'bcrypt', 'HDfYZD5KNbHKCEHkkO8CnSkumA//ZQKkwwfehy7DUdwcg0cP0Widhsk8VB3sMR3hNRCdEy+3To3xTx2LMYb2ZuEXNadHfz9nKhoiFr3GqE7PQZcmMqPpJeVpQ2gjvz7GiUtVdpa54TLCzCtOtBo823anMU7++PW++C1nu/SEFZfAH47yl0mn', '6b2d7cac366fd6532561277c', 1798143148870, '6b2d7cac366fd6532561277c', 1, 1, 1798143148870, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143148870, NULL);
INSERT INTO `password` VALUES ('6b2d7cac3b787481a806343a', 'firebase-scrypt', 'iomYR9KkA8HvtpI2WvHwOYSEY6SYc3AzP0Z0N/5SN93UEKZ2oUtAY6SAyk6PgSjyHsj+HyLSih+2tKRG9upVQN/MNALwRGg1CZbVeWHwNeS24S9wh+kzz2yINz0Bgoe4e4LVoLh48TZMVO7OVG4Ej4vlxMDeGs7uKSCPuM0yJVvPmBCm69YTNsuBiaABsvAkW6pxfrW/q/IVzt3bXCwVWHQQ3dsIyxll9rWm2ef6wvWHzRtVtoTD3tRwJEN55uVjU3sNLpVesa12GOXysyfYuFV4e3aqgHLQlXpdu4dYSaBxxyDmz5xib3xeQZsT8KI7T0u3JKF/3QWxA7jqK1QEEphdgbluYl7m6cRYOw0Eaxql/pHVm0yJe1ssv7S/BvAj9LJiPYJP2fPEhOE72bcu1I+9BS2msmiBPz0qIwie+YSeI+kwI84bP88Bcn4LSQqKRqzb10ofjFpZ', '6b2d7cac3b9f814ae887d2e4', 1798143148953, '6b2d7cac3b9f814ae887d2e4', 1, 1, 1798143148953, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143148953, NULL);
INSERT INTO `password` VALUES ('6b2d7cac3b8221fdd996a1e6', 'firebase-scrypt', 'w72CkyfVdAohNQIR/HcU+ujw5Kb7qJ7Y2/yKFK6/9I7x9nSztziGow/10ya9Q7p9zzXBHgz11pKooK1nU2HTyqLQHbq//7AWubKNwwvYA9ASdsCeKKXSHs7ELhKvA6qCD9gVT2OiHPg3f83lSn4BVXq7TjcW53RDZunUhZIx2bc/ucuKILrsjQiTomXOJjnsJweli/xa9BJ1QOM19IKQWCcuPILpPcDZ99rBM2V3FFR9ehVnBzhqS57yyzCQJ50LSXzRBwjDAOKygpwzLbDSBQR3cJbKl+swUle/S9JwHfNRoOSxMX9Peerz4uSUKQ5WGdi5nsSxiPe4TJRge4oyPI8AwwYcrQ0u22KAsx+AINahJbuXmunR7MkSmGx5HQNxVNPHRNknd9v5iT27ejgX6P1AHpY5kYEw1WaUMht2TFR996CmPTsLl6WZn2SGqYujjvj67o0YiHts', '6b2d7cac3baa15d6afa618da', 1798143148954, '6b2d7cac3baa15d6afa618da', 1, 1, 1798143148954, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143148954, NULL);
INSERT INTO `password` VALUES ('6b2d7cad003b3c713c9f558f', 'bcrypt', 'C1ygNUeMigdNrrj6B9DImzl8o9RQzrL28kfVoxpq9/3OZlk2+xtzDJW7K6DnC8bi3hZWvkTRGWQoJeLYp72TQ4WenDmzGNdCW5jB5VdgVq5doeeUwTEOkAKQk2fTGrwxXa1IJzvn6c/E7YsSY5ccSeXLmPpSryunZb2wYbgclfljdNtRpBmL9Jsddhz+UOv5DZG1hBMKdrfDBFE9qT1SYJHhCfh7XBm60EeAiuuXIel3Sqxvi4AcKuvdzpTF7Fj1fYZFq7AgC9tdYINmvN8NdoPcbPWYu2YaQvgV6cs339Cs', '6b2d7cad004bed767b85b315', 1798143149004, '6b2d7cad004bed767b85b315', 1, 1, 1798143149004, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143149004, NULL);
INSERT INTO `password` VALUES ('6b2d7caf0fa75bd8672e6de2', 'bcrypt', 'WSZBpJU1JPNac/CehW/VKt/kTfWa9RiCK7bfkQt8pHiyLQuKIH9FhFKIxxLkFnyGrIACMOXAT8hnvxpQVvAW1otYziASk/sYPtO5AwIvvIGwm9ybrvyFjnBEOltaqb6ICBZJJbhbl7b8lrY5TXY7GBNAxccE', '6b2d7caf0fdc38fc5203d9dc', 1798143151253, '6b2d7caf0fdc38fc5203d9dc', 1, 1, 1798143151253, NULL, NULL, 1798143151253, NULL);
INSERT INTO `password` VALUES ('6b2d7caf150725cf04694e2b', 'bcrypt-hmac-sha256', '$2b$04$ezSSsPba.acZLLMS7OX.9e.SLb6eppOm680UL8W8oxweo9hMfIM12', '6b2d7caf157cdb2b7fdd87b9', 1798143151343, '6b2d7caf157cdb2bca566002', 1, 1, 1798143151343, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143151343, NULL);
INSERT INTO `password` VALUES ('6b2d7caf1d5c6613d7599a46', 'bcrypt-hmac-sha256', '$2b$04$bud5spciBVNZgAYa28cXsuDACfmjgghDpOnh4YRrSX2yD8lFgY6EG', '6b2d7caf1de0e6e19906d28c', 1798143151478, '6b2d7caf1de9573c3f7f5efc', 1, 1, 1798143151478, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143151478, NULL);
INSERT INTO `password` VALUES ('6b2d7caf278132056628b334', 'bcrypt-hmac-sha256', '$2b$04$qRR7DPLg6yzNROJeRVeywuw3h/y7lHUe4a.uMaFPASpyJkLWLn/vC', '6b2d7caf27d954b8808ef1fb', 1798143151637, '6b2d7caf27dc681785c4db45', 1, 1, 1798143151637, NULL, NULL, 1798143151637, NULL);
INSERT INTO `password` VALUES ('6b2d7caf28e0641247c40384', 'bcrypt-hmac-sha256', '$2b$04$RtROVvw0ZMFgLoAjVlKjGuu0Dj/D2uU59CFyIWV7ul3hOcOMrHbu6', '6b2d7caf29f62a329468e5c0', 1798143151672, '6b2d7caf2a0eed60570aa33d', 1, 1, 1798143151672, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143151672, NULL);
INSERT INTO `password` VALUES ('6b2d7caf2f7112aabffff830', 'bcrypt-hmac-sha256', '$2b$04$ALhJLx51vmVT22H9/DdMf.h9MRTOkSMplMUWrdaA8QtqfEv1Cltiy', '6b2d7caf2fe3debb6a0ca32b', 1798143151766, '6b2d7caf2fe5d9a823684fea', 1, 1, 1798143151766, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143151766, NULL);
INSERT INTO `password` VALUES ('6b2d7caf3998d40959e15f88', 'bcrypt-hmac-sha256', '$2b$04$nHbt.JpVeVupkc4Lb9aXaudnGdI/jhLofjpTXYwr3SyJpkJYFfaA2', '6b2d7caf39f45680462aa677', 1798143151927, '6b2d7caf39fc665b0f1632dd', 0, 2, 1798143152038, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143151927, 4076283967000);
INSERT INTO `password` VALUES ('6b2d7cb0114bd1c9ab7d7cd0', 'bcrypt-hmac-sha256', '$2b$04$tIjs0YDeiiblAApE5L3IGO5fpM830.W1Cnoq2VEu.7Rd5kVrkCluC', '6b2d7cb0125d483bb35c3cb6', 1798143152293, '6b2d7cb0125d483c6e8ffbac', 1, 1, 1798143152293, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143152293, NULL);
INSERT INTO `password` VALUES ('6b2d7cb01bb0c80e547f271b', 'bcrypt-hmac-sha256', '$2b$04$UCexaYvBMg01o0LvL/efUubYAx9YpSUa2EAO20hj40VkfbjnJsCsm', '6b2d7cb01c32ec0c4694c850', 1798143152451, '6b2d7cb01c37131cc991de7d', 1, 1, 1798143152451, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143152451, NULL);
INSERT INTO `password` VALUES ('6b2d7cb410d45017249a840f', 'bcrypt-hmac-sha256', '$2b$04$81HuP/7MiTqZJNG379za..eqmoU4n84CbCPu1YfJMl3TN/lhWFNdi', '6b2d7cb411252a71291f593f', 1798143156274, '6b2d7cb411252a71bf30a933', 1, 1, 1798143156274, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143156274, NULL);
INSERT INTO `password` VALUES ('6b2d7cb41acbfe67ef6644e4', 'bcrypt-hmac-sha256', '$2b$04$.c7Ab9bhFl2IoLaMM.SzQ.UZpZ70hB9dhR/.UEAVBNmwBL1vuEwqe', '6b2d7cb41b05cbfb0b72d0f2', 1798143156432, '6b2d7cb41b0f9d24493a94f9', 1, 1, 1798143156432, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143156432, NULL);
INSERT INTO `password` VALUES ('6b2d7cb42eea0dccd7d6e0b8', 'bcrypt-hmac-sha256', '$2b$04$qfDNF5W7.zI5.pRD92.lWuVkiDWUr3eIdc4g9VivAebyjuBJL3Tby', '6b2d7cb42f2bc003cc7ef19b', 1798143156754, '6b2d7cb42f2bc0045cbfe992', 1, 1, 1798143156754, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143156754, NULL);
INSERT INTO `password` VALUES ('6b2d7cb4375f547c794b6d07', 'bcrypt-hmac-sha256', '$2b$04$c9M2W6/7ktxNq2G1uXGK0.S8g4pDfHkoV/uUYkvWffgdenawOtede', '6b2d7cb437891a98934aa8e4', 1798143156888, '6b2d7cb4378bcaf4e3f884df', 1, 1, 1798143156888, '6b2d7cb433136fd8affefb8b', '6b2d7cb433136fd8affefb8b', 1798143156888, NULL);
INSERT INTO `password` VALUES ('6b2d7cb43a5f20d968862296', 'bcrypt-hmac-sha256', '$2b$04$F1y/k2iv3nGciB30SZOYcexIhGRVnwlcC0a8lEsCKHlWFMdEwEuW.', '6b2d7cb43b16b87e629f5185', 1798143156945, '6b2d7cb43b16b87f17f6fac8', 1, 1, 1798143156945, '6b2d7cb433136fd8affefb8b', '6b2d7cb433136fd8affefb8b', 1798143156945, NULL);
INSERT INTO `password` VALUES ('6b2d7cb501d482c26e9a7b2f', 'bcrypt-hmac-sha256', '$2b$04$RJwwsjzNLfzybf/JAoiyb.IyqKiaZJE76dUbWBrOxDEdWyifoffbK', '6b2d7cb50555d73d82293f19', 1798143157085, '6b2d7cb5055948268305cfcd', 1, 1, 1798143157085, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143157085, NULL);
INSERT INTO `password` VALUES ('6b2d7cb51150c7cb0298408a', 'bcrypt-hmac-sha256', '$2b$04$wX0BhTKFBBd4A1jbCqQqB.t0eB9wAps2SVDrr05B223AwdzExAedO', '6b2d7cb511a3eaae318643d8', 1798143157282, '6b2d7cb511a3eaaf216ffff8', 1, 1, 1798143157282, '6b2d7cb50fb479f6f094c1d3', '6b2d7cb50fb479f6f094c1d3', 1798143157282, NULL);
INSERT INTO `password` VALUES ('6b2d7cb514e16bf93522b4dd', 'bcrypt-hmac-sha256', '$2b$04$5dAoTNO3xk.vPlCTT6phY.pYK0ZBhMWHQtc9chteVKfH2wqxR2UI6', '6b2d7cb5152fd46e73dd8531', 1798143157338, '6b2d7cb5152fd46f677599fb', 1, 1, 1798143157338, NULL, NULL, 1798143157338, NULL);
INSERT INTO `password` VALUES ('6b2d7cb51fc86df77075ce28', 'bcrypt-hmac-sha256', '$2b$04$VXXE5afOd6EXA7XkA9fq9e2RfhfVbknuA5zpOYHe1SMYjbRPsHXUa', '6b2d7cb5209ff15004c5526f', 1798143157521, '6b2d7cb5209ff150e58fe502', 1, 1, 1798143157521, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143157521, NULL);
INSERT INTO `password` VALUES ('6b2d7cb800024455fb0cf618', 'bcrypt-hmac-sha256', '$2b$04$GxyWP8.JtzbUNxN2n0JiTefdZIP/pDpJM4MRRNdWG5aL/LyjtprUK', '6b2d7cb800e4536b1a050afd', 1798143160014, '6b2d7cb800eb4856169008f4', 1, 1, 1798143160014, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 1798143160014, NULL);
INSERT INTO `pool` VALUES ('6b2d7cab158622af17f45881', 1, 1798143147356, 1798143147356, '6b2d7cab158622af17f45881', 'staff', '{\"minLength\":8,\"maxLength\":128,\"refuseCommon\":true}', 0);
INSERT INTO `pool` VALUES ('6b2d7cac241dac28db02ee82', 1, 1798143148583, 1798143148583, '6b2d7cac241dac28db02ee82', 'staff', '{\"minLength\":8,\"maxLength\":128,\"refuseCommon\":true}', 0);
INSERT INTO `pool` VALUES ('6b2d7cac259fd0f738de1997', 1, 1798143148603, 1798143148603, '6b2d7cac259fd0f738de1997', 'staff', '{\"minLength\":8,\"maxLength\":128,\"refuseCommon\":true}', 0);
INSERT INTO `pool` VALUES ('6b2d7cac2b5d18103c1011a7', 2, 1798143148693, 1798143148724, '6b2d7cac241dac28db02ee82', 'app', '{\"minLength\":10,\"maxLength\":128,\"refuseCommon\":true}', 0);
INSERT INTO `pool` VALUES ('6b2d7cac31ab0c721ab7aa91', 1, 1798143148794, 1798143148794, '6b2d7cac241dac28db02ee82', 'app', '{\"minLength\":8,\"maxLength\":128,\"refuseCommon\":false}', 0);
INSERT INTO `pool` VALUES ('6b2d7cb431eaacf34dbfdd01', 1, 1798143156800, 1798143156800, '6b2d7cb431eaacf34dbfdd01', 'staff', '{\"minLength\":8,\"maxLength\":128,\"refuseCommon\":true}', 0);
INSERT INTO `pool` VALUES ('6b2d7cb433172d8958dfa16e', 1, 1798143156817, 1798143156817, '6b2d7cb431eaacf34dbfdd01', 'app', '{\"minLength\":8,\"maxLength\":30,\"refuseCommon\":false}', 0);
INSERT INTO `pool` VALUES ('6b2d7cb50070ac911c8bc8d2', 1, 1798143157009, 1798143157009, '6b2d7cb50070ac911c8bc8d2', 'staff', '{\"minLength\":8,\"maxLength\":128,\"refuseCommon\":true}', 0);
INSERT INTO `pool` VALUES ('6b2d7cb50ea8939c4b2036ff', 1, 1798143157237, 1798143157237, '6b2d7cb50ea8939c4b2036ff', 'staff', '{\"minLength\":8,\"maxLength\":128,\"refuseCommon\":true}', 0);
INSERT INTO `pool` VALUES ('6b2d7cb50fb479f7a7320091', 1, 1798143157251, 1798143157251, '6b2d7cb50ea8939c4b2036ff', 'app', '{\"minLength\":6,\"maxLength\":128,\"refuseCommon\":false}', 0);
INSERT INTO `pool` VALUES ('6b2d7cb5126fd5406b857d3f', 1, 1798143157294, 1798143157294, '6b2d7cac241dac28db02ee82', 'app', '{\"minLength\":8,\"maxLength\":128,\"refuseCommon\":false}', 0);
INSERT INTO `provider_link` VALUES ('6b2d7cac3b9f814a9b76506a', 'sMFTn7SFrIsTD38SAUu03Dh+gNj51JFoLYIPudSgwBI2XsoSDEn2At8cxXJouYk+LzBAWKsqIUtlo/hZFneT7iiYmIIOvp96bqL/joD1A22TPr7UWfNZZQ/0YLnQjUuD8gSHrvcb4I9msBy9U2HTlPx4HLg3FBwleMCvZzMhztG66SAHb4kBfxjYDnva/o/AuL9xSvoPF4TEpLA4Tg==');
INSERT INTO `provider_link` VALUES ('6b2d7cad003cd1f558a05ff4', 'XG5lrH1INJ0Nr8iIg58+PPcGE1ZpYSyBgFI5gxzP3cETV7hRGII1oeTGbiiuXzo2kntC3Nm7GsS2AuChe8pydjORAk0cQwZmV/bdkLRQBuZsuGV5/Z7LpPkDTjMnkS5svnnam+JbIjFw1SF0/lptPscHFQx7S79Mp/GVaZYhms55Q3/3OF9ck/kgNz4=');
INSERT INTO `provider_link` VALUES ('6b2d7cb70c854c23d1fa2f51', 'b3QFpeh18YOjN24Ry7mV5Yb8sPzUt5kI1OcwMaSYnQ7CKg05MOo807mTFYPVEM7R9HTsiIj5SeHzyCHc8NJE7Ny0ejmIo4l6rMu3wnjU/otBxk1yxwgjTBGENGe7m9cI6L06jtcMmcZBkcXAXCZbJJfZQt4rvrK6DhQSRNfQ94tNcV292dZcQdXRse5Y48tSrA2unSuVWYTI8WbJ0BTgV+uRa5X2Mvj6hn9aULKKbZccDLsmG15RuxkbNcFdfKLMxGbjUdFJ+ng85glacBTl2KYohq7EM8M//vS75AmJ3/7/b9GwILDMl160e5mM6Xsf4WezdWE25Wxdp4vbAaDsv7V27PZuGvkoJtj2+XLkVTXe5pddiPqzqDlGO8fEwr1aiBzqK36BAkKB/hJUSxIkbtcchv1y9vbsvTGjfqtru5URgDCsyj7C9sRkgNCHOj1QCSfQEAZXFvRV2pt6w9caTPrGFaUZK7wc3vVGYnwRyr1GaJeIPhrYq6YMo2iTcp4GqRbFXFxMuYYcYRsnHO9O0eNNEksXB2WZJV/7PpkV60cWEUIHFvRg678ZNPuRV+FZkvr1biWm0OGuu5o+lJuReAH5dnyKZnRy8SNxj/kfZgDNvA==');
INSERT INTO `provider_link` VALUES ('6b2d7cb71c445501cdcce436', 'pJOZHvnFUR7yljR06v9v4kc8Mb8pCZpKMvZ8aJLUZT+BLjvewjM8BzIoMHdkg3DETpTbx8WpaGyOZwYGClV2Bb79VP8/HJc5ZcaUqPAgSbgsbRyS/aFzfbf5eOAfR7UwDGfjUeKrBL+HEvmGNlgDnWGvQ9yIXG5WIe76SMorTKLFN4imR7zyrtr0bw1ceAgIFcmlmKFfo9LiRuUYGUVCW1a46WFh5Q2svL6kJsgTBl9MVLkUD+6AKkaD4VBBB4nUO26LN1HC6USinK/iR1DDIG8X5P9W6yqgwnfkFSlAHytMCFJXTrvmFihxXL4Mh3QJ5cOwSpvayxtRUgN9qF6NekjzzGae88FDDJ34664tlrsUzZ/do1K0tjUzzODOKuzvz7g1Nh6UHsIKDzofZ+w0o1WRrx4QUGmMeBK5wPQ4wWdvM2lAzsMi2gTRiRJ9ST+bhoDNW4nzWt7QFx8zyNcIW/M97v4RVUN2JR/+RTmNC8TsXUknfFC0K0kzuZByN5JYjkpHo1V9WycY/9ksVqOjVVE6VhTxMDwMtW3cNaRMd659RfOGED9lQarBF5x5/UeX2eyVLfJPgm+3oLsmIXpotWSSrZ5LilaVdOGMNkRmVFc/99MAFMITkSQcyVSS534tji6s9ZKKL9b48ofsdIIcKpk=');
INSERT INTO `provider_link` VALUES ('6b2d7cb728e1fac74b4750f6', 'dQ/n/+5RPS0FoK9xGIU0bMHSGvDsbMO9LBC7IbNWK8zLIGNy/Dgle1mnyUbfnNN+hFVlXqb7AgKMfW50h2qUAREXmU5X3lUmvn1JLHkDkYSUk0p12RJ/M07tqX27dTVAvsyeGg9kTqhE9QI0/jBM+nUJQy97sVhx/KmQKS49NkMn0se1W/Gx55/3419L4x4GbFn96Q4H51zh4ZC4Iqfy+iRBrUrRiMSj7SKpalDb/M4OPGn/+rN8Mg3o+0f4cTG1WOjfNYq+TXl5b398j6dQMmJld9aAVUhIJiLxw4pUYXJO3v4LhXywORk8qrg3LNOy5e4sVk1PH44jfh79ss5xMlc+t3zhpBtv4jLM8EKg+fmS3uC94sFuRIhXrmhlahzn4B3z0wjxwgwYcH3+NWoN7bCs4eU2HcNcHVKgtWnJDgV+zYkoWUVsPjmlCw1uNikQedoTxs0MtQdYWM+2yu+F7KjVtdjow5wm27O8klMEYjqL');
INSERT INTO `provider_link` VALUES ('6b2d7cb72f4026be0dca657c', '/BAnTjNxvjOGzDpalGuqTPNgYTUupQiSQw/HfUEI5rmWU7LH2S8kFyBEARyOaKeEk18HVT2RaG7ISUUOkz4BVcqLCTDAbRqTYWc5PBq76OVe2HK9h4LOMospm0z7oqY5liazo+wQ6PFQlDQyo9qlsJ+0qkq4kmqsr3GLTm7UZgUsJjk5s6d7arzLI5/olDf26eulXqOcQoPET7As9XYv0eDvlcdKl+iIq7xVMG1PsTI05ZFBGWnLiWiW9ft01t3xCbezxfJC62q09N8wrd1GXWJdaYGyv9blRVV1NkeKFhzbf5mOWi9wI8qfrT2b/2/z65lGgZoG9/W7p22b8kMB+K0aRRRU7d3dIq7QoTUJ/Z9/JVjEzZWV9IHlfJFnZ1QGaYqXxhgtLgcKHNQlam+5XriviT8xpIguhCi4/VpHqKOcVnmc4tY7qFnwfARumifqNdykfW8+O5zSp0Xuyr21QH2iuBuBerxXsW72UX7FTuQqadBieP9Bm695+a7V0bViHCsK1JFa9qzQ6dChe4llgSlFddVoDzGed+qT3S2aD6HakgUmjaJfaBniQjmis3076um+q7beqBxk1cswqP6WYaG6SYDM/CUqde8AYuDOIPyaT8lKW7FYct2v7zXT');
INSERT INTO `provider_link` VALUES ('6b2d7cb7343dd65ce7b92499', 'jDI6d5ULgI3xWeJ6Rr6n3eMqSTKCv+9TdNH94Hui4Ip17JnpAiyo6kwcYWTp9igidAyeIgV/3zHEpBv8b8uDDKn+3sB1wjy8OdLJWzCOAfo4qSTBI7wkHN4GFbTt/jE9sGu51ZMVInBQtz55n/ffKagt8Qr4GkKiHj9JWvr8nEJgHoHghHyjDHpfTIYvykrnnfuwCHxoTEKf2ytjq6Qxu42q5QYATSBH69A+NoPBXHzShlSuxQdusIJYLbjhk2BDltWRgbRK0lJAiLbMcZBz7Nyev1PD6Qbv4s+9VtjA8VNZoLtq8xz+tLwKpcBO0BNPCJaKVncVFU4HLRV2AG9/S7z0sukTKO2CocHEbPvMKzh6AG3ucADSgrvVzaaRewqZU1lxTfY6uXpIqmOb3fyMbkicgIed/INzZCN+INWeuFetMMyHDgQLgPvjQvwn8bGa8/l3N5g9F5uMCjAJa1b3IiODZqKtYu1qadL9PaeLoVJtRPRlclvt6cmeo4eL9NtvN4+MwKq42xYrYszQD0ReG2ZCerbY2dhHDWqao0QzadVNjbKBS214yaelzBUjgE/QBkA2aYLy54WrFYgUTzbtdm+L390is5e3emBlWKIXg7dLfw1atTjwomGvSEogCbpGH7DDHl5yN73QfDKcmeIIks98OCrzcwA=');
INSERT INTO `queued_mail` VALUES ('6b2d7cb803a6bbbcd1e8de40', 'aUMj1naA2wRh+EDr75Pt8EGKVPAILMk3O6uEApaNo7Wvhs0HtPo9ujYGC67sYtaDYGDXYuz683qP23K1geBjAqRIKEf+eIaNG8kb1x6PcUcSUANHhS6JrIxZzwjFUFzxJjjnJNsYVfVDi8ujYJM+ruqRHkCNFYudr7g13b5akDZJvFiu1hDIXyGoxxoRQiuYQXfNDH7sk4gTo+uHFAIe5EIF/96NDDM8xoN+DXf0fw8IkGALLLujon0Xc7uLjcX/xEhca/rba8MfU/o/ey0VUVA/CclCRIT0g2BSO/4VKJIEaZVrd2cTvhuO7OKzgFeHExfQPDBpPBhBuJaeTt7mlLx/cYEAXN4QFwEGlHPSqV53ISs9WTxxP8QDXMYTWA43luBkJU2Qpgsc8R78N8bjxFGQDIhVlZe0DBwZgxSMsensrJjlqIJf4ZV7UAO3nsBLDnv17L/KQDhImDe2/01u0dZwidoJpTvVRzgF3bqr', 1, 1798143161073, 1798143160058);
INSERT INTO `recovery_code` VALUES ('0c5d13fd157f4e26b7295655445c13951a285078cb925a58353a87ea962204a7', '6b2d7cb41acbfe67ef6644e4');
INSERT INTO `recovery_code` VALUES ('1e5e738b40f40fff7f6f7f6c4be7cb8ab5404af97c1883124c604cdd794119a3', '6b2d7cb410d45017249a840f');
INSERT INTO `recovery_code` VALUES ('24574db9151510e685c50614ed05edabe3b9504a0fde71aac0ee8ee44ff0f824', '6b2d7cb410d45017249a840f');
INSERT INTO `recovery_code` VALUES ('2e44143a405219a83019cb9d305f64a1aababc41b131de8ff413c1d620f0b508', '6b2d7cb41acbfe67ef6644e4');
INSERT INTO `recovery_code` VALUES ('2f9e4ebca1a08ffa6bcaa08163679d7a5d9c5305dbb5da230d307ef50540497e', '6b2d7cb41acbfe67ef6644e4');
INSERT INTO `recovery_code` VALUES ('3bd03e5d484e21ee560f1d5f3526266973f85db60bc7b04687ba059eb013ec21', '6b2d7cb41acbfe67ef6644e4');
INSERT INTO `recovery_code` VALUES ('6c3b0da4f409d1b7d9ec20c14ad08537b01d54509452b113a01ea866d8a691ee', '6b2d7cb41acbfe67ef6644e4');
INSERT INTO `recovery_code` VALUES ('7a79e9366be8e762ce20dc92af7a5b30f1084c25ebdf15cfd7e76798136b3da7', '6b2d7cb410d45017249a840f');
INSERT INTO `recovery_code` VALUES ('8b031924b8234a76345ce97f2bfcefcc55ec5a4cdd14caa87519c2935f412a89', '6b2d7cb41acbfe67ef6644e4');
INSERT INTO `recovery_code` VALUES ('8eb8685bf3c03b7dbdbdc1837088d471cbf112dd3ca00d415af60774b7acd69e', '6b2d7cb410d45017249a840f');
INSERT INTO `recovery_code` VALUES ('92ca1aac2bd51900073d107f4de22f516af6e001ee935aa3718dd18cd702661c', '6b2d7cb410d45017249a840f');
INSERT INTO `recovery_code` VALUES ('c36dc937b629be68b9e5a33c831e52913e932670e52d2bd929146ad467db8d0e', '6b2d7cb410d45017249a840f');
INSERT INTO `recovery_code` VALUES ('c793abf1a187914c516e48f46f22ace94e3c630168547f8f912347eb94a06057', '6b2d7cb41acbfe67ef6644e4');
INSERT INTO `recovery_code` VALUES ('d49801d3853b58a1e790f9c035b51eaf2f35e7b934d239c14eb5f12c97172ccb', '6b2d7cb410d45017249a840f');
INSERT INTO `recovery_code` VALUES ('d8125f6dfaeae644f772fd00ce79bf95a430a7f73ecb222bd35b3bc181358074', '6b2d7cb41acbfe67ef6644e4');
INSERT INTO `recovery_code` VALUES ('dbc89ad388b7192937b110db6840b42410dfce415fdde30386fc8f227857d6e9', '6b2d7cb41acbfe67ef6644e4');
INSERT INTO `recovery_code` VALUES ('e7c46defefbb081e14769c2bd5b34a750700c0df7f1fa3851576ca21d95c4bce', '6b2d7cb410d45017249a840f');
INSERT INTO `recovery_code` VALUES ('f0cc67559ce36c8af7f3742aba5d97b86d2a340d864256020eef2f4347457e4b', '6b2d7cb410d45017249a840f');
INSERT INTO `recovery_code` VALUES ('ff2afb631e685feed70c6a15be8095029fb06ab29f6502a9b940706d008d68ff', '6b2d7cb41acbfe67ef6644e4');
INSERT INTO `refresh_token` VALUES ('04cb9a3fe098db21bdb3b4a249e53ee3a816e914c7e02cbfa303a433c904657d', '6b2d7cb7206d38081fb1bf45', NULL, 1798164759518);
INSERT INTO `refresh_token` VALUES ('0a329365619fd8ab067b5eadba673d640607957ff288c3b1581a0053e55d1622', '6b2d7cb7366c051ada9a6454', NULL, 1798164759870);
INSERT INTO `refresh_token` VALUES ('0be1ea4d46860c5ff2860494c0ad7e65bace7a7043b3fcaf9a09b571f0bc58b7', '6b2d7cb730dc1bb2da4ec846', NULL, 1798164759781);
INSERT INTO `refresh_token` VALUES ('1c8b21c5c9ccb7c528ac80b882e18d660ec244636c679909419000d7ff43e58e', '6b2d7cb71286bfc017c19f3e', NULL, 1798164759296);
INSERT INTO `refresh_token` VALUES ('210ec9112979bb926c63f5350e154ece96c77ed77af1831ec958420bde6a79da', '6b2d7caf21f77a5d599e4264', NULL, 1798164751543);
INSERT INTO `refresh_token` VALUES ('24d5ea6eaa0f7e6328edc979f7e46466b4a3c9763ffff38f94336c0c0bbc11cc', '6b2d7cb0145ea5d1b6561504', NULL, 1798164752325);
INSERT INTO `refresh_token` VALUES ('39844b5e85f8ec6cafe0be4e8930da772e30134795f4d5f02f0faee2381cfbb5', '6b2d7cb026bf7c54126d48c8', NULL, 1798164752619);
INSERT INTO `refresh_token` VALUES ('3d026f7deac9849215e7b8f0c4aa31d724e702e34597bc7bd779d7db9d27a417', '6b2d7cb031730de96d284f4e', 1798143152812, 1798164752790);
INSERT INTO `refresh_token` VALUES ('4609262447fa7f3bb567f726776e85302687a6aa10aca3e016b9d02054659f35', '6b2d7cb01d9fea528a124901', NULL, 1798164752473);
INSERT INTO `refresh_token` VALUES ('61fdd015c49f41e09e7f57e7dcd6606fd762fbdac3a2deb8634e4d1ae8397ad4', '6b2d7cb418599e8a0540f0e2', NULL, 1798164756389);
INSERT INTO `refresh_token` VALUES ('711fb16ffa2690d2c0de3c3c49752d60f9023729bcc1edb956a4945603084203', '6b2d7cb52388eaa4de9fdfbb', NULL, 1798164757568);
INSERT INTO `refresh_token` VALUES ('7e00f396c8200707dfe2763d96773c7b81328f57df692abe2db18d81eaaacceb', '6b2d7cb0394c6f77a8800af3', NULL, 1798164752916);
INSERT INTO `refresh_token` VALUES ('9283d676e3aae9a017fa792955f5c33e8832cd0151629207aea0fbd6e601daa1', '6b2d7cb031730de96d284f4e', NULL, 1798164752813);
INSERT INTO `refresh_token` VALUES ('971cb4ac8f31da9c867cd06b46e12e307f34728c9f1de56ca967555738abd180', '6b2d7cb430c97ef619db3ffd', NULL, 1798164756780);
INSERT INTO `refresh_token` VALUES ('a5cd0ec0ee44068a4674995d88b9e41c84f0f0cb27d64d3d616863cf2a445c2e', '6b2d7cb8026b34b9aa4e1ac8', NULL, 1798164760037);
INSERT INTO `refresh_token` VALUES ('ae5aa9bb965316d2e0897b324db4497f6aecbde5e2439ff1d627382ab4f83541', '6b2d7caf20bef068719f3a78', NULL, 1798164751523);
INSERT INTO `refresh_token` VALUES ('bd61b15372937392a37efb136798028b72df5485456ea4058782daf9e78962cb', '6b2d7cb72aae01056e905a8f', NULL, 1798164759682);
INSERT INTO `refresh_token` VALUES ('c22402d836ec7937b35b66bf14b4a81343504d5cffdd12c774ffa62143c4a245', '6b2d7cb42d49842d42fecc2a', NULL, 1798164756723);
INSERT INTO `refresh_token` VALUES ('d89870fdd6cc08c2c963d69a1fef7d521f642bb405b97499b195deeedf004609', '6b2d7cb50aec09e3d208adc2', NULL, 1798164757174);
INSERT INTO `refresh_token` VALUES ('dcbefb14e7a9d5fa53768d303c48acabd4fc9ef7dcae115f80a3b963a3d4e4a0', '6b2d7cb41c78d13c633540ed', NULL, 1798164756455);
INSERT INTO `refresh_token` VALUES ('e38d67bcddf4f2b9b36bfa990769288f58410a85abc240a2c0105cd6ca9de8ba', '6b2d7cb412ad6488f20b8b58', NULL, 1798164756298);
INSERT INTO `refresh_token` VALUES ('eb189a97ec59d9ae0ae9b7d6e917247bdc841eccc3581f4ee272698e5d65b358', '6b2d7caf169a0c9219ba6905', NULL, 1798164751361);
INSERT INTO `refresh_token` VALUES ('f19292e8ee2c9d8d39d8f6ede1a8703ee4cfa4aa6f0e85bb8a16a86e24523615', '6b2d7caf32c968f1c666ec5e', NULL, 1798164751812);
INSERT INTO `role` VALUES ('6b2d7cb003a021bad734e263', 1, 1798143152058, 1798143152058, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', 'Dækshånd', 'Moors the boats', 1, NULL, NULL, '{\"rank\":2}', '[{\"path\":\"/boats/[^/]+\",\"access\":\"ru\"}]');
INSERT INTO `role` VALUES ('6b2d7cb005ada8f115cb8caa', 1, 1798143152090, 1798143152090, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', 'Passenger', NULL, 0, NULL, NULL, '{}', '[]');
INSERT INTO `role` VALUES ('6b2d7cb0072cb487c3ebeb08', 1, 1798143152114, 1798143152114, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', 'Pilot', NULL, 0, NULL, NULL, '{}', '[]');
INSERT INTO `role` VALUES ('6b2d7cb019c98794d90a70c1', 1, 1798143152412, 1798143152412, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', 'Purser', NULL, 1, NULL, NULL, '{}', '[]');
INSERT INTO `role` VALUES ('6b2d7cb434af07de0c059db4', 2, 1798143156842, 1798143156867, '6b2d7cac241dac28db02ee82', NULL, 'Helper', NULL, 1, '[\"none\"]', '[\"6b2d7cb431eaacf34dbfdd01\"]', '{\"evrythng\":{\"type\":\"userInApp\"}}', '[{\"path\":\"/access\",\"access\":\"r\"},{\"path\":\"/accesses\",\"access\":\"cr\"},{\"path\":\"/accesses/[^/]+\",\"access\":\"rd\"},{\"path\":\"/auth/all/logout\",\"access\":\"c\"},{\"path\":\"/roles\",\"access\":\"r\"},{\"path\":\"/thngs/[^/]+\",\"access\":\"cr\"}]');
INSERT INTO `role_holder` VALUES ('6b2d7cb009c6414d4ecad712', '6b2d7cb0072cb487c3ebeb08', NULL, '6b2d7cb008a415fa519a98b4');
INSERT INTO `role_holder` VALUES ('6b2d7cb00d6e6a4007fb3f75', '6b2d7cb003a021bad734e263', '6b2d7caf150725cf04694e2b', NULL);
INSERT INTO `role_holder` VALUES ('6b2d7cb01f4d538634dbb333', '6b2d7cb019c98794d90a70c1', '6b2d7cb01bb0c80e547f271b', NULL);
INSERT INTO `session` VALUES ('6b2d7cac2222356f0dd053ba', '6b2d7cab3b1cd4422d2b8b3f', NULL, NULL, NULL, 'key', '[\"password\"]', NULL, 1798143748546, 'd2db5b01ff66179b2e89361cd740ae3ccec13b37ae5059a802b1d532979e1427', NULL, NULL, '127.0.0.1', 'node', 1798143148546, 1800735148546, 1800735148546);
INSERT INTO `session` VALUES ('6b2d7caf169a0c9219ba6905', '6b2d7caf150725cf04694e2b', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143751361, NULL, '6b2d7caf169a0c91e61da416', NULL, '127.0.0.1', 'node', 1798143151361, 1798164751361, 1800735151361);
INSERT INTO `session` VALUES ('6b2d7caf20bef068719f3a78', '6b2d7caf1d5c6613d7599a46', NULL, NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143751523, NULL, '6b2d7caf20b2b21c64d3820f', NULL, '127.0.0.1', 'node', 1798143151523, 1798164751523, 1800735151523);
INSERT INTO `session` VALUES ('6b2d7caf21f77a5d599e4264', '6b2d7caf218dc718b1396593', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'jwt', '[\"anonymous\"]', NULL, 1798143751543, NULL, '6b2d7caf21f77a5d49b509f0', NULL, '127.0.0.1', 'node', 1798143151543, 1798164751543, 1800735151543);
INSERT INTO `session` VALUES ('6b2d7caf2466147d647838ed', '6b2d7caf2383e8040458911b', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'key', '[\"access-token\"]', NULL, NULL, 'd001c52398f6239ca98b23acfc59b7aa507342c8040d30b9c424ccf4cb8ab9ba', NULL, NULL, NULL, NULL, 1798143151582, 1800735151582, 1800735151582);
INSERT INTO `session` VALUES ('6b2d7caf32c968f1c666ec5e', '6b2d7caf2f7112aabffff830', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143751812, NULL, '6b2d7caf32c8373c665d91c2', NULL, '127.0.0.1', 'node', 1798143151812, 1798164751812, 1800735151812);
INSERT INTO `session` VALUES ('6b2d7cb0145ea5d1b6561504', '6b2d7cb0114bd1c9ab7d7cd0', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143752325, NULL, '6b2d7cb01455c8de1e84cab2', NULL, '127.0.0.1', 'node', 1798143152325, 1798164752325, 1800735152325);
INSERT INTO `session` VALUES ('6b2d7cb01d9fea528a124901', '6b2d7cb01bb0c80e547f271b', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143752473, NULL, '6b2d7cb01d9d99abec1c2450', NULL, '127.0.0.1', 'node', 1798143152473, 1798164752473, 1800735152473);
INSERT INTO `session` VALUES ('6b2d7cb026bf7c54126d48c8', '6b2d7caf150725cf04694e2b', '6b2d7cac2b5649139483a7f4', '6b2d7cb0256a3409c3012a9f', NULL, 'jwt', '[\"api-key\"]', NULL, NULL, NULL, '6b2d7cb026bf7c534d27e5f6', NULL, '127.0.0.1', 'node', 1798143152619, 1798164752619, 1800735152619);
INSERT INTO `session` VALUES ('6b2d7cb02d7fd661aa0a3a14', '6b2d7caf150725cf04694e2b', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'key', '[\"password\"]', NULL, 1798143752727, '557380ce28d721041dd1a125319064a6d5d4a4b75fdc230fce4dcd6d08739dcc', NULL, NULL, '127.0.0.1', 'node', 1798143152727, 1800735152727, 1800735152727);
INSERT INTO `session` VALUES ('6b2d7cb02f4c3aa9869fb5cf', '6b2d7caf150725cf04694e2b', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'lasting', '[\"password\"]', NULL, 1798143752756, NULL, '6b2d7cb02f4c3aaa823b29a1', 'BDQW5f9Shh7XeZJL6pw0YG7fG/jFOophTROhDxcRjxujGwACCHbtQ/OuEOgfalZMucRfk1cY36/MTDhp+d6WXWmTjXSJ6sKl4hL5tBs31/TaLu7/hvFvtgJ2+stzrIhiQSJVmNt+oK5g5eRt2zjLSoNIG730neN8ivJMda2pjgP7agc7fOSB+T68kEY4dlpTOiKakGODezeDgDRTuc3ABJA71wv/wDV7WvPt/nWh7YB+r5T+B2alQddnjylrq2EDx0IXVWCuvnoxvuU13IWhshyuRAIX82nzETGbo3ztIbakNLV9gsxGU+I1HpkmlncD1dGOnFAJZ8S5PlkLBmyhHlJEvDUbJuDNVQ29vL32bci6DLroXpiEnaDiJqkBftBrPLkQ5CnqsZOpnAXUiXANcoQj1j3di4pvd3maLhTT1DbfPSRCGEBdxG6TGTY/wKIibF0eChYjPky1GdyL/4HQosRGyyoVkG6m9GeRtS7bC/WFLUvzNA/cagJ+VhHLF4yT0LdHLqe9c83MirIH0OjOvm9XZGD9ZEgELgt6HmfT2vckTxN3hdfuHWPc0Vps6owK5+9nPEO1h3JGF1WDG5aOd9azflxZtiNUwGnCwLUXQFzpSBo=', '127.0.0.1', 'node', 1798143152756, 1800735152756, 1800735152756);
INSERT INTO `session` VALUES ('6b2d7cb031730de96d284f4e', '6b2d7caf150725cf04694e2b', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143752790, NULL, '6b2d7cb032d9f1e0c990e94c', NULL, '127.0.0.1', 'node', 1798143152790, 1798164752813, 1800735152790);
INSERT INTO `session` VALUES ('6b2d7cb0362bf6875e205157', '6b2d7caf150725cf04694e2b', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'key', '[\"password\"]', NULL, 1798143752866, 'ef0132f587884e0780d8df3a50daf54208b130a9894d7679b8e60e81b7db2b7f', NULL, NULL, '127.0.0.1', 'node', 1798143152866, 1800735152866, 1800735152866);
INSERT INTO `session` VALUES ('6b2d7cb0394c6f77a8800af3', '6b2d7caf150725cf04694e2b', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'jwt', '[\"one-time-token\"]', NULL, NULL, NULL, '6b2d7cb039424c8a45dd7a72', NULL, '127.0.0.1', 'node', 1798143152916, 1798164752916, 1800735152916);
INSERT INTO `session` VALUES ('6b2d7cb412ad6488f20b8b58', '6b2d7cb410d45017249a840f', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143756298, NULL, '6b2d7cb412ad6488b126e081', NULL, '127.0.0.1', 'node', 1798143156298, 1798164756298, 1800735156298);
INSERT INTO `session` VALUES ('6b2d7cb418599e8a0540f0e2', '6b2d7cb410d45017249a840f', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'jwt', '[\"password\",\"recovery-code\"]', NULL, 1798143756389, NULL, '6b2d7cb41850b9c5ddf4b62f', NULL, '127.0.0.1', 'node', 1798143156389, 1798164756389, 1800735156389);
INSERT INTO `session` VALUES ('6b2d7cb41c78d13c633540ed', '6b2d7cb41acbfe67ef6644e4', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143756455, NULL, '6b2d7cb41c78d13c415ac554', NULL, '127.0.0.1', 'node', 1798143156455, 1798164756455, 1800735156455);
INSERT INTO `session` VALUES ('6b2d7cb42d49842d42fecc2a', '6b2d7cb41acbfe67ef6644e4', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'jwt', '[\"passkey\"]', NULL, 1798143756723, NULL, '6b2d7cb42d3d13bda9396ba3', NULL, '127.0.0.1', 'node', 1798143156723, 1798164756723, 1800735156723);
INSERT INTO `session` VALUES ('6b2d7cb430c97ef619db3ffd', '6b2d7cb42eea0dccd7d6e0b8', NULL, NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143756780, NULL, '6b2d7cb430c5054c63235be1', NULL, '127.0.0.1', 'node', 1798143156780, 1798164756780, 1800735156780);
INSERT INTO `session` VALUES ('6b2d7cb4392d186fd435b718', '6b2d7cb4375f547c794b6d07', '6b2d7cb433136fd8affefb8b', NULL, NULL, 'key', '[\"activation\"]', NULL, 1798143756914, 'b761bfb285dae0bdde675cadf9090d583eb7065dae553e079fa9cb0a326951c6', NULL, NULL, '127.0.0.1', 'node', 1798143156914, 1800735156914, 1800735156914);
INSERT INTO `session` VALUES ('6b2d7cb43c9c24bd26eb65c6', '6b2d7cb43a5f20d968862296', '6b2d7cb433136fd8affefb8b', NULL, NULL, 'key', '[\"activation\"]', NULL, 1798143756969, 'c1afedcd203628447329f3a908caacde3fa6c8255897b7399677296b4d14652d', NULL, NULL, '127.0.0.1', 'node', 1798143156969, 1800735156969, 1800735156969);
INSERT INTO `session` VALUES ('6b2d7cb50aec09e3d208adc2', '6b2d7cb501d482c26e9a7b2f', NULL, NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143757174, NULL, '6b2d7cb50ae8e2deff0a45e6', NULL, '127.0.0.1', 'node', 1798143157174, 1798164757174, 1800735157174);
INSERT INTO `session` VALUES ('6b2d7cb50dc4bfdc733ffb16', '6b2d7cb50c7be4cdc419bb65', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'lasting', '[\"access-token\"]', NULL, NULL, NULL, '6b2d7cb50dcf685e72bbdd8d', 'OzqNKmNnfS5Hltd67IYxddrEzg6TvRBsNIPPKASC2UFohZiAXlnl8P6ytk/5iKJ7qV0/siqF3e2r9hiEcJ60ypS12Oeey7/lzTjiPu12QZL3VjZ4TTVYPpfMQVYbwNS+grae72Gy12zLKNlEVVslk3kma/p3TmFjsEwDi5yjkRqfF8ckoklnmr8k+u2rrdCzGAzd8GKrFQrxd6oYSC4c3PfENavJgXaggkV/4yK2AdjIzixxX5giwwun+bfIZNd3Uot5L6gx91bVw16QqVVmMluPht/633RLz4+q/FjE67GhXcp7nKrEYlPkH7vLRC06DCD6fAdWgK0Rxp9gMiYsyG4M8/gNTow2GfA0xzKqLWOjxFxFnRNEOOr7NOGqSwR+5lq/RHNlOS32pHnAi08YkrJ45KPy8nC8hovBO/t2SaxPVX1IuzLWOR2mB9iT1bMCk36gURajbbVnC+eqt8pHywto0akQIfqG3F8iM8aaZWX1pfTTtd/Ut4iuTbfNN2C+qEGDatFEXhHpMIQYsfCkpWmpe+K5EO7FUf3yZcvlGLSJXoH6Swb2iql0KmGxqTZMqUgtThWI2KzlQXtQYrmwWBBAVQsgE7IJeuiRkhCW92NivSu+CBR9DWQ9lm4KXwigNHbiWXU/rd5BkyC/Pnjm8mz7f0ILxEGHkwmzhYQlgPSRdk1vGq5vbrFQQazo7wvZy7GSP2QdSV2fswRj/zMV+T9yeuHOi4Qsaz49XtMCdrX60oFtkPSis+Grkif0HW+bXQuxeBFDiMSIZGksHW0TbNSp4pVLdKtbEsGsSL3/5KYLM9RINGFrblxqc/ghUb4fLZZaZaOg/ORiSWfZHB2cWTPnn8uHLV0HUUh2+UIhCu531nmB', NULL, NULL, 1798143157220, 1800735157220, 1800735157220);
INSERT INTO `session` VALUES ('6b2d7cb52388eaa4de9fdfbb', '6b2d7cb51fc86df77075ce28', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143757568, NULL, '6b2d7cb52380ec900a540486', NULL, '127.0.0.1', 'node', 1798143157568, 1798164757568, 1800735157568);
INSERT INTO `session` VALUES ('6b2d7cb6272e09de9181d57d', '6b2d7caf150725cf04694e2b', NULL, NULL, NULL, 'cookie', '[\"password\"]', NULL, 1798143758626, 'ace1decf345e8e5c5b81ff1931896fc03ed9b1078610374cdee1d69ae47f76aa', NULL, NULL, '127.0.0.1', 'node', 1798143158626, 1800735158626, 1800735158626);
INSERT INTO `session` VALUES ('6b2d7cb635db36b633613682', '6b2d7caf150725cf04694e2b', '6b2d7cb53c17089923b7eabc', NULL, '6b2d7cb6272e09de9181d57d', 'oauth', '[\"password\"]', '[\"openid\",\"profile\",\"email\"]', 1798143758626, NULL, NULL, NULL, '127.0.0.1', 'node', 1798143158876, 1798164758935, 1800735158626);
INSERT INTO `session` VALUES ('6b2d7cb63c2ab6ad91a9de1d', '6b2d7caf150725cf04694e2b', '6b2d7cb53c17089923b7eabc', NULL, '6b2d7cb6272e09de9181d57d', 'oauth', '[\"password\"]', '[\"openid\",\"profile\",\"email\"]', 1798143758626, NULL, NULL, NULL, '127.0.0.1', 'node', 1798143158980, 1798143218980, 1800735158626);
INSERT INTO `session` VALUES ('6b2d7cb71286bfc017c19f3e', '6b2d7cb70a59b35451558965', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'jwt', '[\"google\"]', NULL, 1798143759296, NULL, '6b2d7cb712807968fafa4835', NULL, '127.0.0.1', 'node', 1798143159296, 1798164759296, 1800735159296);
INSERT INTO `session` VALUES ('6b2d7cb7206d38081fb1bf45', '6b2d7cb71abc793763f9f553', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'jwt', '[\"linkedin\"]', NULL, 1798143759518, NULL, '6b2d7cb7206d3807a7347478', NULL, '127.0.0.1', 'node', 1798143159518, 1798164759518, 1800735159518);
INSERT INTO `session` VALUES ('6b2d7cb72aae01056e905a8f', '6b2d7cb72848e57130898fdf', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'jwt', '[\"x\"]', NULL, 1798143759682, NULL, '6b2d7cb72aa250463121762b', NULL, '127.0.0.1', 'node', 1798143159682, 1798164759682, 1800735159682);
INSERT INTO `session` VALUES ('6b2d7cb730dc1bb2da4ec846', '6b2d7cb72ee0969a37c8208e', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'jwt', '[\"github\"]', NULL, 1798143759781, NULL, '6b2d7cb730d49fbc8e4cbba6', NULL, '127.0.0.1', 'node', 1798143159781, 1798164759781, 1800735159781);
INSERT INTO `session` VALUES ('6b2d7cb7366c051ada9a6454', '6b2d7cb733d973db2a6fd4bd', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'jwt', '[\"facebook\"]', NULL, 1798143759870, NULL, '6b2d7cb736613d130849e522', NULL, '127.0.0.1', 'node', 1798143159870, 1798164759870, 1800735159870);
INSERT INTO `session` VALUES ('6b2d7cb8026b34b9aa4e1ac8', '6b2d7cb800024455fb0cf618', '6b2d7cac2b5649139483a7f4', NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143760037, NULL, '6b2d7cb8026b34b9a2d1825f', NULL, '127.0.0.1', 'node', 1798143160037, 1798164760037, 1800735160037);
INSERT INTO `share` VALUES ('6b2d7cb0174cac5fad2a6a6c', '6b2d7caf150725cf04694e2b', '6b2d7cb0114bd1c9ab7d7cd0', '6b2d7cb003a021bad734e263', NULL, '99ba77efc9c77f005d9f8d00d346c1df4c2b89cbd9ecc83ad86573c404a64f04', '8cPxO9oSyimr/5RXseLRQ1WfvtQsEsTdlMChi/haImMjtNWNgBI6iESj524RulUmwy7X6YEm3sbxpgpRWleg4Smg8GhuaLI+naWwMDhDHQjHjIeKh1abT88HPyi+Itfd7rJxlcjaDc7GL6xS', 1798143152373);
INSERT INTO `share` VALUES ('6b2d7cb0213e18574757b1b6', '6b2d7cb01bb0c80e547f271b', '6b2d7cb0114bd1c9ab7d7cd0', '6b2d7cb019c98794d90a70c1', NULL, '6bd6354b13326ec2bec37ec828b3005ed43fad32c6287742b77db6ac37563748', 'yRHr86qzcUL+YfpT9A+kV6LPA+kzj6UN4HnCLC22WrtlphWs8qcBcXDgRe1z/DR0UAB06gLqw2fxJlujcMenQMjMJitRXsuYf/wb0UtTaIpHM5nREArIhWiU8KjC1sLHD8S0bWG1Bmzt41B4', 1798143152532);
INSERT INTO `share` VALUES ('6b2d7cb43dde73711f3e191b', '6b2d7cb4375f547c794b6d07', '6b2d7cb43a5f20d968862296', '6b2d7cb434af07de0c059db4', 'emil@orchard.test', '2591415ceecba9e82950e1bc49938fc322588d0740abb252ad88d8fbf770775a', '83ohZtjJaoL/uUQfOrt/2AOPher9JNlwu/geWtQ52dxSJLP35CTPFMWgsn0qJsqKCJEC4Wm89CiH2Fn90W3UHgferIE+WfBmuH+I/GCGn7UiwRkR4BHEXBCPoXZSe021M89OBFaZKtq6MLHX', 1798143156989);
INSERT INTO `signing_key` VALUES ('6b2d7cab189f98d4d750cb87', 'RS256', '9kxeQ3s95ih+CC9lwToTsRut0dlkQcwdPvvmkXrdBXefMAXKs4nJwIQ5TWEORC9wWcZuCft/+ZUNbXwvLE9pHtA44aJh+8JgxArQFBANZ1TpbVC5YrgfbWllSZ+cShk4aDGnzGn7XWPSd7YsqIabquDeaDdWHRfac3gMCs+bWaRD3Kgge8ElAlys0tEBbZAfZ9pyRQRUtpJz+R8MwYjYkqbYErxtyZCDW1nOSLLBYtyW77maC/Dme6jnVXhQbxNZWpgVfrofc0m7Hluz692G0pYC1660bUi8hnUPo1sYa8ia6zEsMPJNk8eTMGDw/gW6fsRX9hTllY0k5a8fcwf7xkQUNyXiqRRxNl2yjoiWLCpNZ4sCmaZ2sQkpGcFdCM28I/KHzs1xt9LyLHlJSrlo9UPiierhe4xGkFMhCFXx5DvTgABROwBwtZHDszE14+ghXBZHrsqZ3IcsRDBGlNvtSsWdnjOfT9IeO03r1fggqv+cAIPy+JzTvF/H1zmZdmB27ofJLQdYi/j2OxZtSSbOxFsoVgVSpnGRxpUhw4af7fGMTE76MhNLAMwG+e7h63aSKTnOdJKhpjaaIlrGL65lVzrmjgdl65GtfYo0cW3bGSbzpdHiHKBO7NfG3SRllqGDUuG6emR8n3vq8pScGCtGZhBTasewAYABDFtEP0wIgwMXf30vw7CVh9kg6mRHgq6p3bmSJsvsj+Lq5bg5oErlAybJHUbtGqgqVkylDzg5RkNdOoIuax4V97WMe95GfPhhiqbYdZYXSIxGLpR+SkCTP79IEA6lsX3+bP9FaB0qr3zs1pesqC4uFszIvL5KDA+FzhHRBm+lygEBGRkUvSyFVDW2F+k1XhTuYv+IKePP2WmpEC5mWR8qKOB3S1LuOtOKh18Lpq/IXcjWVN5KnDLQc56pHck69/cWA7uzrAic3KKluZ8kAwIr+66xFMYlLV16A/M4smcDlE9+5DFFMhvfLi3jSFGFR8PFVd9yDt6R38RQunRTiz9e73tPexQ5zic5O7F66G6czR/mclk+6dKJRfyP7deRbjhQdvi5PM0gQlWJrUvKtl+UBwZPVyGdvA9Rfc3FIs102PuoEnPVCEG+gqpOhWqYZe2GYEU28VdfHhS3cHT1Lt2atrwVu7QjRG6vOgPtRKgt53+2bTAd1gpov2Qs11cQLXZr6yeVVrpNo9GlG7XcGisD4HwTtUBfZZzaVtTFKOsfUVzKrq7gpibpQXJ+7cDxxrGXc/wN4jLOwdapmP/oLUUu3BLaJOdDZOjN8Blbmx85peBK6poVhhP8pv7H5+Hb10cbtJ/oyKOz2rZ/ZU/pMuU24HFwlaP4XhNFLU74lAt0ODX9MmjW8QtAZUFT5cOqcM8EjHZUZwBZLlnwIaJW1Mp2179gAFO8hYd+6DtW4dVzA8cyNAxMuOTpVv1pkjMP49LnnYzfgBDHDUMEzyoqX4/HLlN3JCvAFmvvf5H3q3eU1a9DG5jqZWaWQVbhe9lHbzo21YxshV7pnsg2pTCPwOg2vJjQISNjtJUp7PFHKixUQl6YD1PgegJ2/q6JDU5DqRLhhWSCPzDuIsD/+n6eqSc+iyxtz8FRaomOYe3miXrkIyoD+Sfw4T7qopnuxdysuDl+4wIVpO59PeBmCrfXUtq/Xi9byX2RSrJ39WXteAnMtD05gODqQt97IduCoj5shXUIn6oYLn3Ur9cGYyvjKh4E3h927PHwMOzLLvM6lzaTrpT2DF9801KZC7FWNKbbcGPRQrv9xGYNxs3wEAKp06gMMVVwHSYoCDYE4bi+g7aURNOhZtvX6XQ7OtEz7HVS0u5rlKIdGbAR3R7W7uwZuUe5boo5fhUyym7yeOWvgxoHAp70mHjXOCr2WBk4rKGqRg8rO98CMbjf+XKUfnOpEC8DlkfyzvhBB3lqIzZ0DvDXEVMirii7T13swmuv8knAem1h5NfRUrfIIauJ6O4UxVONFhBu27B2QHgYwds2Em+EQcv3Y4yPWxrh+qI4rKYPN+LyijAyb5v8f/A6Tey9eLmlg028/CKz2PYOdaKFeRjJrB3yK5yjjZv6iObkzcdOjV0ymcZFodft8OZ/Ro4SmA+h6U12+ZBsXlsbckgnlocllbMBUmyp6oNb9mxxddcJgeluFeKOnoeGPMh4rewiLqavGDj6FQAzi/7OUkMOUK1amQY4iNkEwUZ2FhiQgt/uZ52HYCojMAqc+mZOJ2Cq0TRMktJEpBV/FKCfTxt9Ar5dmRVq53jptPU031DjGKRojZhLANPR+oex5vxjkkCKecAIFkh/+U45XnMDU5YXA05ORP0=', 1798143147890, 0);
INSERT INTO `signing_key` VALUES ('6b2d7cab37fb1bc0657175f2', 'ES256', 'jp0Q3SpYiqSf+3gSKeEfxRVzXy4rHN129rHgOkzEFk9gqQbKHmal2cwyTXYnnGkOfc4031d7rDjNA1qx8iYZw7rUYj9IBW81btza4QxI9aXAMaIpWlbwE5YbG5hoHd+xlNXQSsSG/qiePcHZaauF600ukR8/F2WX3HyzvnEXBqrAaAg865XoRvRARgkFmWDGSmm0hKFK1RzfsnCVLUvDa6o7z5X42xCZ5C0bKVv+/e2tU41FP4BCiEvZdTrhx2/+0axJSptnWIel6hqxn3tKq5xGojqD5cAgGYF6XcE2u1w+08OnMU9+tM7nYeh9CVZ+q8Zz5ZAWMQq+fExS6Ex+Phw9i8lqLNW+K+SbuR4=', 1798143147895, 0);
INSERT INTO `signing_key` VALUES ('6b2d7cb3353194d1c77a4f13', 'RS256', 'qBBCqQa+TFY9sUNK0Dztb6iN+FQeMd47QW7VYao2WqRjMsox1LXuF6gTrLYr6mZHDgJgBum1R9w+C9YW5zGWGkFpv4UoXmVtzbcIx/sV9X7QRAJ0VU5ADsl7AqBZLvrjgiTlzXEglxeEhrP9xIUX8lUrJyF2o8rWXhtJRltgmcCxx4E2hOY24BxyqBVJLYdUd+QLg/1fg/TTz5CHeupaOWS/y+I89Mwzv0yLd+C569ISJvtn4LrKIxefxdgp7Oet0WCgqljxuqRUHU1NzC79+aIm26wk4vz2KwPHUzybHIJv6WmF2U+dW2wJ9rmcoYpG+fEJe1rFG7kfWwTCkAzzbWI35MpIklHfHrhqNt27xZDZEFjcy9ZU/eOr2lHdFjOKaENO8nPMELs1Kqti/l+wNHAKBPEMJllKjqeMfVWAY3S6s1VFDq2QkH+uPHV4Rkh7hvulzGZ/1+oLODBUAZ1NlhjwgH1nE2ZUCOzNDTcf6ATuFsG3szA7L+BbJbVt/uNyqfsHeZ/5uxJazmBfExWvj+lQwP8OHt9iEo0QOLpEw8faiLunnQzKbnIBwm3kU2oe+GACYwWbHmK4LwIFdXFNo4ROuIGf5E6+nW2Vr8DADkpAc4Z9m27r292+B8zFXYHT1Fh120XBpKAcS5Gh8rug1m4RxVFbA84qDsQh5ZZexM/+8Eor/vTtHPxMNWeB/BxUUExLDjYdSWTpNdBkzKjisSEnXbOelUPVrSz2z8G3+iX43vqgaLfi/6k1cNzh2OmQqsxqn4S8EIo9JXDQ61NinOqk0OE052DZGavIf96W4Dz2qMbgTykW+FlMPncuQ3jwIjrf+MGNd5lsoqDF+r0TVcVF5lWwUcyg7UawKu4VrQKYCRWWlaDIvdU3YnySM7dHpo2tTRhEBc64AdLUJTUR9yY3L9mvKVT3/6EcXNnuQccbJnra3PxoaJ6s+dR6dnPSjj9/i/pjsSJDNwbUF1W3L9SJ+EkVpy5PKacvjHgG8EC2i0VtoZSR3WGSWzSgkzMWUGW0VJb7lNZDM5DG0vcx/F24oX/oEqMeJsWQWhnuq0BH9jvHTYPGukiMPyHWqPfgYxmYO0uLHX9d+k2Ph/P5wKiQ0iFrbM8mDulH6XsOrToXARns/zsF9+Y4Ad8mqriGTs42//w8cOd9i2QqDC5NrxMmFJ98Lie512zCRrzbQV0c8Un3oCFM0e6ioJgKx4ydJ896p572YXrAc+eHyhZXH6cdxlwi9CIt7dtRczofLvRgJo5uB2r9v/AAWFRV4hYXMQ5dmG8r3TbRoPB6ay13/6+RCj/6gotu0WdQgHu1SiqcXA0G44BKnsXxnEJPkmF2Xmc9PwLnQNCAKJxzTxB9CTsRKn8UpJ7Ga/zNrieFwB36r3u2oZxgNpnnfV58mLQWNcqW4Y3gXCagg8jNr+mtWVQYIUVOEZqchziUkG9BYcSf/PP7jmcHS6uG1mUmUa8eML6m83YVQf++qWriJNPTpkq5OabM8eD+Fnl5lGSza5vJNNLDBp2TYAhYN8sEPyClCdb8jpc+hbEJItwHquo6LCwsdx1tJI6UdP+11o4PFP5cn1OCLOKkEgH76IYeZ/iT+uK6AUnnb4vxhv4xFp5I31J9R39CiDcgeCK+6q9HGuLKW1OpSMD9Rs8lsKB4Ieb96LJDk3OjrZTmW1fXwYncavMxe4zqq0DI3+PJBPQZmcE/t5cTul5i1hxhZeazfK11fhwoUIwWJUraghS/G0/9I0j1rxTTFegFCmYdMvcokS7RyWfH0GbsiKtlP3E+a+EYY6oewLlr6AedFoxJazxnP6UQTCrsAMVD8juPh1lTRXm8oJel4tUC3hnPT/o3c8APIdtL2IOVs7f12XHdMgLNeje7mrBwbvetTOKia4pihW5SMmJH1uc79853spgBP6JIAzcjs6Lk29Ijsj2dtV9QWPQa1yxwRX4irouw9CKpvouacYrg9jYVDV4RRcf29TrUR3KVRIJFuoc7gU4Y1nV+ExZ+oyCEzRFSdeGhBd7ChVF+uqSDkmIj7aGFZu8xwCsBZOYYnKvL61XaZC5XQLWgn3vKyCGurNF/k3i+G0xWh5FuNAzKRqGaEbZc94FiSe8yjDKi0HUWv52wJCVxdpklWNj+FgNQxCyfhlOB8cZ82OuXI2v2kvSDEfeD8G2APtdHRecjqF4staT1E1prQBvq+j10PALAGYBzET2JGpDhHLNI8IRz189LvFQg6D0KmLgHGt5Aoxg598cpOzUyRhAgmXtMyMB+WP+hJDYlVx2takfPkuNHurumY+niXbc+sE2NytodKw==', 1798143156196, 1798143155425);
INSERT INTO `signing_key` VALUES ('6b2d7cb40c40267c2fbf4131', 'ES256', 'ljKpyhjTmbxgwkhm7QScnW6fuRimQSiDvrXml5ollxl+jV05SASKsnY99Epv/xlmf5HThRYmQK9Aj9yBq1aeZA9lNg46kV1Fs/5PNmZFD96JS/6MMg6Ze9WHvDaKhUa/umzwsmNaL8XTIfDWuTH4EzryvQqBbSimU8PAQ8hsGomCPL40mXWTAh05lfdnJt2TF5iq6F5KomD30NnRhBuxtWn5sY058/I7AnwFNyawrsp4tGgNEq9vMvyNF6cL/ZypoE9ieycing3ckw4j2nBs5YsIdETBb7xROk73Fs20s1/k625meGcYNljQwHk9m6LgTPMgvbikEPZAQz+3v8WVJpKoXHuW506zGl0zhWo=', 1798143156197, 1798143155425);
INSERT INTO `social_step` VALUES ('0cded2ea1d3d1fdc65c718df315be0c81abd7224783e46bdef44f0727241ea5f', '6b2d7cac2b5649139483a7f4', NULL, 'fqePspeo1N2t4B5+y46iAUUvQlvmaaRFAPNPeMtjeIi5D+ETHv4KgxlRWwz6mWho0bw/p5MgoUg2hr9saRIupPcsoygt7TyhqCZXVXAzMk+9z2z9YYxSk/iTiG9T3EFOWX0FfpQKYZ0Xho1rPxO1EOCC7znBbSpBNVMEE77kFSdBekEB/yr0dcTYZffRenRbWQsRQ8iBv+gk5cQ0Iu/baCPAjmxv5AEItq01aC807Q77l6OAOfC13Q==', 1798143759973);
INSERT INTO `social_step` VALUES ('7b423e2529e746ea3b95eb67e42f94dd79b77bdbeb8807c664ae4405f080d261', '6b2d7cac2b5649139483a7f4', '6b2d7cb70c854c23d1fa2f51', 'bysh8ri9xSggIi8QVjE67WIN6wTW+Qz7fmKdi7ceQUpa/PK29AJzd2D1jt0yA1aZWcAs7MmXTINCv7xM7L4OTIJnEQ4JHzzeO/Hbq0/qDR9bgEIhQg==', 1798143279932);
INSERT INTO `spent_ticket` VALUES ('6b2d7cb4141aa13078778719', 1798143756321);
INSERT INTO `spent_ticket` VALUES ('6b2d7cb42a1624f79d604e4d', 1798143756673);
INSERT INTO `spent_ticket` VALUES ('6b2d7cb42c32f379e97eb234', 1798143756707);
INSERT INTO `tenant` VALUES ('6b2d7cab158622af17f45881', 1, 1798143147345, 1798143147345, NULL, '/6b2d7cab158622af17f45881/', 'Root', '{}', 'root', NULL, '{}', '{}', NULL, NULL, NULL);
INSERT INTO `tenant` VALUES ('6b2d7cac241dac28db02ee82', 1, 1798143148577, 1798143148577, '6b2d7cab158622af17f45881', '/6b2d7cab158622af17f45881/6b2d7cac241dac28db02ee82/', 'Færøsk Færgefart', '{\"accessTokenSeconds\":900,\"lockoutThreshold\":3}', 'f-r-sk-f-rgefart', 'Ferries, \"quotes\", a \\ and an apostrophe\'s ⛴', '{\"billing\":{\"plan\":\"gold\",\"seats\":12}}', '{\"google\":{\"clientId\":\"google-client\",\"sealedSecret\":\"A9VxRg39ZRPpDMqhRtOFE+n34/vljHh8aOV7dx8sVvREUWXIk5y7vpaIV25M\"},\"linkedin\":{\"clientId\":\"linkedin-client\",\"sealedSecret\":\"SO3F3s8Z1i+sO5qNPUmSOdsJrd9k1YATFVt5/DaqN7Da22HkC2LTeszsPCR8kAM=\"},\"x\":{\"clientId\":\"x-client\",\"sealedSecret\":\"XKVWNfkMqGUvsa+2Wn88k7kvhghfEL8APRLp0JIAZLu3WLopJ/m7ag==\"}}', '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', NULL);
INSERT INTO `tenant` VALUES ('6b2d7cac259fd0f738de1997', 1, 1798143148601, 1798143148601, '6b2d7cac241dac28db02ee82', '/6b2d7cab158622af17f45881/6b2d7cac241dac28db02ee82/6b2d7cac259fd0f738de1997/', '港の売店', '{}', 'f738de1997', NULL, '{}', '{}', '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 4076283967000);
INSERT INTO `tenant` VALUES ('6b2d7cb431eaacf34dbfdd01', 1, 1798143156798, 1798143156798, '6b2d7cac241dac28db02ee82', '/6b2d7cab158622af17f45881/6b2d7cac241dac28db02ee82/6b2d7cb431eaacf34dbfdd01/', 'Orchard', '{}', 'orchard', NULL, '{\"evrythng\":{\"tags\":[\"mûr\"],\"customFields\":{\"row\":7},\"identifiers\":{\"plot\":\"7\"}}}', '{}', '6b2d7cb42eea0dccd7d6e0b8', '6b2d7cb42eea0dccd7d6e0b8', NULL);
INSERT INTO `tenant` VALUES ('6b2d7cb50070ac911c8bc8d2', 1, 1798143157007, 1798143157007, '6b2d7cab158622af17f45881', '/6b2d7cab158622af17f45881/6b2d7cb50070ac911c8bc8d2/', 'tidal-meters', '{}', 'tidal-meters', NULL, '{\"everyware\":{\"organization\":{\"name\":\"Tidal Meters ÆØÅ\",\"email\":\"office@tidal.test\"}}}', '{}', '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', NULL);
INSERT INTO `tenant` VALUES ('6b2d7cb50ea8939c4b2036ff', 1, 1798143157234, 1798143157234, '6b2d7cab158622af17f45881', '/6b2d7cab158622af17f45881/6b2d7cb50ea8939c4b2036ff/', 'Horta', '{}', 'horta', NULL, '{\"userms\":{\"domain\":\"horta.test\",\"home_url\":\"https://horta.test\"}}', '{}', '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', NULL);
INSERT INTO `tenant_ancestor` VALUES ('6b2d7cab158622af17f45881', '6b2d7cab158622af17f45881');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7cab158622af17f45881', '6b2d7cac241dac28db02ee82');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7cab158622af17f45881', '6b2d7cac259fd0f738de1997');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7cab158622af17f45881', '6b2d7cb431eaacf34dbfdd01');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7cab158622af17f45881', '6b2d7cb50070ac911c8bc8d2');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7cab158622af17f45881', '6b2d7cb50ea8939c4b2036ff');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7cac241dac28db02ee82', '6b2d7cac241dac28db02ee82');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7cac241dac28db02ee82', '6b2d7cac259fd0f738de1997');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7cac241dac28db02ee82', '6b2d7cb431eaacf34dbfdd01');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7cac259fd0f738de1997', '6b2d7cac259fd0f738de1997');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7cb431eaacf34dbfdd01', '6b2d7cb431eaacf34dbfdd01');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7cb50070ac911c8bc8d2', '6b2d7cb50070ac911c8bc8d2');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7cb50ea8939c4b2036ff', '6b2d7cb50ea8939c4b2036ff');
INSERT INTO `tenant_term` VALUES ('0368215466f45a869acdf3af3ef92f1ea1fa2ee310b91806b6a1ba6ee7a308e3', '6b2d7cac241dac28db02ee82');
INSERT INTO `tenant_term` VALUES ('2311a2a904a233e17de2f9df3387b82caa6d9143f2955ee0a225f949e33d6b88', '6b2d7cb50ea8939c4b2036ff');
INSERT INTO `tenant_term` VALUES ('419e0488e207672b976e54169a1f86d6ae3f3d4f60b62dc5c4a82d0c5143d2cd', '6b2d7cb50070ac911c8bc8d2');
INSERT INTO `tenant_term` VALUES ('67e3c4ad02ed693a2a46ce55337a6ef3b3e5a0bba9fa61c0133a841df2a14b03', '6b2d7cb431eaacf34dbfdd01');
INSERT INTO `tenant_term` VALUES ('77b3196b8e4e3d600166ea5ce1c4bde5299308fe1f3bc0bf5acd88cdb2a4be7b', '6b2d7cb50ea8939c4b2036ff');
INSERT INTO `tenant_term` VALUES ('84947cbb60acc1d2e7be135b4413389308e75b28527ed3074caecbc90071ddbe', '6b2d7cb431eaacf34dbfdd01');
INSERT INTO `tenant_term` VALUES ('bebdcae091e634ca07f3026876137c0c7cd5489f09a948c9492a3ee0980a441e', '6b2d7cb50070ac911c8bc8d2');
INSERT INTO `tenant_term` VALUES ('cb3dee71acd72854917de3fb5156062a7bff26e733b53818ccaf9be1304b30cd', '6b2d7cac241dac28db02ee82');
INSERT INTO `tenant_term` VALUES ('d9755a38eb0be8d9e74eb77716b67498a41c71cbadbe3cfa10a5a5acd630525d', '6b2d7cb431eaacf34dbfdd01');
INSERT INTO `user` VALUES ('6b2d7cab3b1cd4422d2b8b3f', 2, 1798143147945, 1798143147987, '6b2d7cab158622af17f45881', '6b2d7cab158622af17f45881', NULL, 'person', 'active', 1798143147945, 1798143148548, NULL, NULL, NULL, 'Admin', 'admin', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cac362dea0fbaeb9b8b', 1, 1798143148866, 1798143148866, '6b2d7cac241dac28db02ee82', '6b2d7cac31ab0c721ab7aa91', '6b2d7cac31a30588733b163a', 'person', 'active', 1798143148866, NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'Bea', 'bea', NULL, 'Bea', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', 'auth0|2001', '');
INSERT INTO `user` VALUES ('6b2d7cac3636d05b497d8b47', 1, 1798143148867, 1798143148867, '6b2d7cac241dac28db02ee82', '6b2d7cac31ab0c721ab7aa91', '6b2d7cac31a30588733b163a', 'person', 'active', 1798143148867, NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'argon2', 'argon2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cac363e6f06ad4ece77', 1, 1798143148867, 1798143148867, '6b2d7cac241dac28db02ee82', '6b2d7cac31ab0c721ab7aa91', '6b2d7cac31a30588733b163a', 'person', 'active', 1798143148867, NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'pbkdf2', 'pbkdf2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cac363e6f0785c51d2b', 1, 1798143148867, 1798143148867, '6b2d7cac241dac28db02ee82', '6b2d7cac31ab0c721ab7aa91', '6b2d7cac31a30588733b163a', 'person', 'active', 1798143148867, NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'scrypt', 'scrypt', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cac363e6f08325db049', 1, 1798143148867, 1798143148867, '6b2d7cac241dac28db02ee82', '6b2d7cac31ab0c721ab7aa91', '6b2d7cac31a30588733b163a', 'person', 'active', 1798143148867, NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'prefix', 'prefix', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cac363fb59c14f5db7f', 1, 1798143148867, 1798143148867, '6b2d7cac241dac28db02ee82', '6b2d7cac31ab0c721ab7aa91', '6b2d7cac31a30588733b163a', 'person', 'active', 1798143148867, NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'suffix', 'suffix', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cac363fb59cf6dd8375', 1, 1798143148867, 1798143148867, '6b2d7cac241dac28db02ee82', '6b2d7cac31ab0c721ab7aa91', '6b2d7cac31a30588733b163a', 'person', 'active', 1798143148867, NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'utf16', 'utf16', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cac363fb59d99d29055', 1, 1798143148867, 1798143148867, '6b2d7cac241dac28db02ee82', '6b2d7cac31ab0c721ab7aa91', '6b2d7cac31a30588733b163a', 'person', 'active', 1798143148867, NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'salted', 'salted', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cac3b787481a806343a', 1, 1600000000000, 1600000000000, '6b2d7cac241dac28db02ee82', '6b2d7cac31ab0c721ab7aa91', '6b2d7cac31a30588733b163a', 'person', 'active', 1600000000000, 1700000000000, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'Freya Holt', 'freya holt', 'Freya Holt', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'https://photos.test/w_96,h_96/freya.png', NULL, '[]', '{\"plan\":\"gold\",\"seats\":2}', 'Qm3vX8kLp2RtY7uWc5ZaHd9NfB41', '');
INSERT INTO `user` VALUES ('6b2d7cac3b8221fdd996a1e6', 1, 1610000000000, 1610000000000, '6b2d7cac241dac28db02ee82', '6b2d7cac31ab0c721ab7aa91', '6b2d7cac31a30588733b163a', 'person', 'inactive', 1610000000000, NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'Osk Varga', 'osk varga', 'Osk Varga', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', 'Lk9pW2nVb6XcT4yRe8UaJs1MgD72', '');
INSERT INTO `user` VALUES ('6b2d7cad003b3c713c9f558f', 1, 1517479200000, 1517479200000, '6b2d7cac241dac28db02ee82', '6b2d7cac31ab0c721ab7aa91', '6b2d7cac31a30588733b163a', 'person', 'active', 1517479200000, NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'dov', 'dov', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{\"sign_in_count\":\"4\"}', '1', '5feb3500a229d8cb');
INSERT INTO `user` VALUES ('6b2d7cad003b3c723b6e5b19', 1, 1519898400000, 1519898400000, '6b2d7cac241dac28db02ee82', '6b2d7cac31ab0c721ab7aa91', '6b2d7cac31a30588733b163a', 'person', 'inactive', 1519898400000, NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'pia', 'pia', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{\"sign_in_count\":\"0\"}', '2', '9e353b6b8808ccfd');
INSERT INTO `user` VALUES ('6b2d7caf0fa75bd8672e6de2', 1, 1798143151251, 1798143151251, '6b2d7cac241dac28db02ee82', '6b2d7cac31ab0c721ab7aa91', '6b2d7cac31a30588733b163a', 'person', 'active', 1798143151251, NULL, NULL, NULL, NULL, 'tove', 'tove', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7caf150725cf04694e2b', 8, 1798143151336, 1798143152260, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', 'person', 'active', 1798143151336, 1798143158936, 4076283967000, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'Åsa 🦭', 'åsa 🦭', 'Åsa Þórsdóttir', 'Åsa', 'O\'Ré', 'Þórsdóttir', '1990-04-30', 'female', 'fo-FO', 'Atlantic/Faroe', 'https://pictures.test/asa.png', '{\"streetAddress\":[\"Bryggjubakki 1\"],\"locality\":\"Tórshavn\",\"country\":\"FO\"}', '[\"commuter\",\"søndag\"]', '{\"trips\":12,\"fare\":2.5,\"pass\":{\"zone\":\"北\"},\"note\":\"one;\\ntwo\"}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7caf1d5c6613d7599a46', 2, 1798143151469, 1798143151500, '6b2d7cac241dac28db02ee82', '6b2d7cac241dac28db02ee82', NULL, 'person', 'active', 1798143151469, 1798143151525, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'Sindri', 'sindri', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7caf218dc718b1396593', 1, 1798143151537, 1798143151537, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', 'anonymous', 'active', 1798143151537, 1798143151537, NULL, NULL, NULL, 'Anonymous', 'anonymous', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7caf2383e8040458911b', 1, 1798143151568, 1798143151568, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', 'external', 'active', 1798143151568, 1798143151583, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'Someone', 'someone', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7caf2546eafa599349e3', 1, 1798143151596, 1798143151596, '6b2d7cac241dac28db02ee82', '6b2d7cac241dac28db02ee82', NULL, 'device', 'active', 1798143151596, NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'Someone', 'someone', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7caf278132056628b334', 1, 1798143151632, 1798143151632, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', 'person', 'pending', NULL, NULL, NULL, NULL, NULL, 'pending', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7caf28e0641247c40384', 2, 1798143151654, 1798143151739, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', 'person', 'inactive', 1798143151654, 1798143151713, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'Ivo', 'ivo', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7caf2f7112aabffff830', 1, 1798143151759, 1798143151759, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', 'person', 'active', 1798143151759, 1798143151826, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'Loki', 'loki', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7caf3998d40959e15f88', 2, 1798143151921, 1798143152042, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', 'person', 'active', 1798143151921, 1798143151970, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'Dagny', 'dagny', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cb0114bd1c9ab7d7cd0', 1, 1798143152276, 1798143152276, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', 'person', 'active', 1798143152276, 1798143152328, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'Bjarni', 'bjarni', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cb01bb0c80e547f271b', 2, 1798143152443, 1798143152503, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', 'person', 'active', 1798143152443, 1798143152476, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'Lív', 'lív', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cb02431d2853083cd31', 1, 1798143152579, 1798143152579, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', 'external', 'active', 1798143152579, NULL, NULL, '6b2d7cb0114bd1c9ab7d7cd0', '6b2d7cb0114bd1c9ab7d7cd0', 'External user', 'external user', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cb410d45017249a840f', 2, 1798143156269, 1798143156361, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', 'person', 'active', 1798143156269, 1798143156391, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cb410d45017249a840f', 'Tindra', 'tindra', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cb41acbfe67ef6644e4', 2, 1798143156428, 1798143156693, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', 'person', 'active', 1798143156428, 1798143156725, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cb41acbfe67ef6644e4', 'Pauli', 'pauli', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cb42eea0dccd7d6e0b8', 2, 1798143156750, 1798143156765, '6b2d7cac241dac28db02ee82', '6b2d7cac241dac28db02ee82', NULL, 'person', 'active', 1798143156750, 1798143156781, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'Oda', 'oda', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cb4375f547c794b6d07', 2, 1798143156885, 1798143156910, '6b2d7cb431eaacf34dbfdd01', '6b2d7cb433172d8958dfa16e', '6b2d7cb433136fd8affefb8b', 'person', 'active', 1798143156910, 1798143156914, NULL, '6b2d7cb433136fd8affefb8b', '6b2d7cb433136fd8affefb8b', 'Noor', 'noor', NULL, 'Noor', NULL, 'Halvorsen', '1984-02-29', NULL, NULL, NULL, NULL, NULL, '[\"mûr\"]', '{\"row\":7}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cb43a5f20d968862296', 2, 1798143156933, 1798143156962, '6b2d7cb431eaacf34dbfdd01', '6b2d7cb433172d8958dfa16e', '6b2d7cb433136fd8affefb8b', 'person', 'active', 1798143156962, 1798143156970, NULL, '6b2d7cb433136fd8affefb8b', '6b2d7cb433136fd8affefb8b', 'Emil', 'emil', NULL, 'Emil', NULL, 'Halvorsen', '1984-02-29', NULL, NULL, NULL, NULL, NULL, '[\"mûr\"]', '{\"row\":7}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cb501d482c26e9a7b2f', 2, 1798143157029, 1798143157089, '6b2d7cb50070ac911c8bc8d2', '6b2d7cb50070ac911c8bc8d2', NULL, 'person', 'active', 1798143157029, 1798143157178, 4076283967000, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'meter-reader', 'meter-reader', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cb5037ed9c2f3fee3bb', 1, 1798143157055, 1798143157055, '6b2d7cb50070ac911c8bc8d2', '6b2d7cb50070ac911c8bc8d2', NULL, 'device', 'active', 1798143157055, NULL, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'meter-1', 'meter-1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{\"extendedProperties\":[{\"groupName\":\"hull\",\"name\":\"draft\",\"value\":\"2\"}]}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cb50c7be4cdc419bb65', 1, 1798143157199, 1798143157199, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', 'external', 'active', 1798143157199, 1798143157223, NULL, '6b2d7cac2b5649139483a7f4', '6b2d7cac2b5649139483a7f4', 'External user', 'external user', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{\"name\":\"Edda\",\"joined\":\"2021-03-14T00:00:00.000Z\"}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cb51150c7cb0298408a', 1, 1798143157277, 1798143157277, '6b2d7cb50ea8939c4b2036ff', '6b2d7cb50fb479f7a7320091', '6b2d7cb50fb479f6f094c1d3', 'person', 'active', 1798143157277, NULL, NULL, '6b2d7cb50fb479f6f094c1d3', '6b2d7cb50fb479f6f094c1d3', 'joao', 'joao', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{\"nome\":\"João\"}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cb514e16bf93522b4dd', 1, 1798143157334, 1798143157334, '6b2d7cac241dac28db02ee82', '6b2d7cb5126fd5406b857d3f', '6b2d7cb5126fd53f6ccd97f8', 'person', 'pending', NULL, NULL, NULL, NULL, NULL, 'maja', 'maja', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cb51fc86df77075ce28', 2, 1798143157508, 1798143157590, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', 'person', 'active', 1798143157508, 1798143157570, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cb51fc86df77075ce28', 'Rói', 'rói', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cb70a59b35451558965', 2, 1798143159165, 1798143159205, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', 'person', 'active', 1798143159165, 1798143159305, NULL, NULL, NULL, 'Rúna', 'rúna', 'Rúna Vík', 'Rúna', NULL, 'Vík', NULL, NULL, 'pt-PT', NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cb71abc793763f9f553', 2, 1798143159427, 1798143159454, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', 'person', 'active', 1798143159427, 1798143159527, NULL, NULL, NULL, 'Rúna', 'rúna', 'Rúna Vík', 'Rúna', NULL, 'Vík', NULL, NULL, 'pt-PT', NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cb72848e57130898fdf', 2, 1798143159644, 1798143159655, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', 'person', 'active', 1798143159644, 1798143159687, NULL, NULL, NULL, 'chirp', 'chirp', 'Rúna Vík', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cb72ee0969a37c8208e', 2, 1798143159750, 1798143159757, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', 'person', 'active', 1798143159750, 1798143159784, NULL, NULL, NULL, 'octo', 'octo', 'Rúna Vík', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cb733d973db2a6fd4bd', 2, 1798143159829, 1798143159836, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', 'person', 'active', 1798143159829, 1798143159875, NULL, NULL, NULL, 'Rúna', 'rúna', 'Rúna Vík', 'Rúna', NULL, 'Vík', NULL, NULL, NULL, NULL, 'https://pictures.test/f', NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7cb800024455fb0cf618', 1, 1798143160000, 1798143160000, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', '6b2d7cac2b5649139483a7f4', 'person', 'active', 1798143160000, 1798143160040, NULL, '6b2d7cab3b1cd4422d2b8b3f', '6b2d7cab3b1cd4422d2b8b3f', 'Quinn', 'quinn', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user_count` VALUES ('6b2d7cab158622af17f45881', 4, '6b2d7cab158622af17f45881', 1);
INSERT INTO `user_count` VALUES ('6b2d7cac241dac28db02ee82', 0, '6b2d7cac241dac28db02ee82', 1);
INSERT INTO `user_count` VALUES ('6b2d7cac241dac28db02ee82', 6, '6b2d7cac241dac28db02ee82', 1);
INSERT INTO `user_count` VALUES ('6b2d7cac241dac28db02ee82', 7, '6b2d7cac241dac28db02ee82', 1);
INSERT INTO `user_count` VALUES ('6b2d7cac2b5d18103c1011a7', 0, '6b2d7cac241dac28db02ee82', 1);
INSERT INTO `user_count` VALUES ('6b2d7cac2b5d18103c1011a7', 1, '6b2d7cac241dac28db02ee82', 5);
INSERT INTO `user_count` VALUES ('6b2d7cac2b5d18103c1011a7', 2, '6b2d7cac241dac28db02ee82', 2);
INSERT INTO `user_count` VALUES ('6b2d7cac2b5d18103c1011a7', 3, '6b2d7cac241dac28db02ee82', 1);
INSERT INTO `user_count` VALUES ('6b2d7cac2b5d18103c1011a7', 4, '6b2d7cac241dac28db02ee82', 3);
INSERT INTO `user_count` VALUES ('6b2d7cac2b5d18103c1011a7', 5, '6b2d7cac241dac28db02ee82', 3);
INSERT INTO `user_count` VALUES ('6b2d7cac2b5d18103c1011a7', 6, '6b2d7cac241dac28db02ee82', 3);
INSERT INTO `user_count` VALUES ('6b2d7cac2b5d18103c1011a7', 7, '6b2d7cac241dac28db02ee82', 2);
INSERT INTO `user_count` VALUES ('6b2d7cac31ab0c721ab7aa91', 0, '6b2d7cac241dac28db02ee82', 8);
INSERT INTO `user_count` VALUES ('6b2d7cac31ab0c721ab7aa91', 2, '6b2d7cac241dac28db02ee82', 2);
INSERT INTO `user_count` VALUES ('6b2d7cac31ab0c721ab7aa91', 5, '6b2d7cac241dac28db02ee82', 2);
INSERT INTO `user_count` VALUES ('6b2d7cac31ab0c721ab7aa91', 7, '6b2d7cac241dac28db02ee82', 1);
INSERT INTO `user_count` VALUES ('6b2d7cb433172d8958dfa16e', 1, '6b2d7cb431eaacf34dbfdd01', 1);
INSERT INTO `user_count` VALUES ('6b2d7cb433172d8958dfa16e', 3, '6b2d7cb431eaacf34dbfdd01', 1);
INSERT INTO `user_count` VALUES ('6b2d7cb50070ac911c8bc8d2', 1, '6b2d7cb50070ac911c8bc8d2', 1);
INSERT INTO `user_count` VALUES ('6b2d7cb50070ac911c8bc8d2', 4, '6b2d7cb50070ac911c8bc8d2', 1);
INSERT INTO `user_count` VALUES ('6b2d7cb50fb479f7a7320091', 5, '6b2d7cb50ea8939c4b2036ff', 1);
INSERT INTO `user_count` VALUES ('6b2d7cb5126fd5406b857d3f', 5, '6b2d7cac241dac28db02ee82', 1);
INSERT INTO `user_group` VALUES ('6b2d7cb008a415fa519a98b4', 1, 1798143152138, 1798143152138, '6b2d7cac241dac28db02ee82', '6b2d7cac2b5d18103c1011a7', 'Crew', 'All hands');
INSERT INTO `user_term` VALUES ('6b2d7cab3b1cd4422d2b8b3f', 0, 'name', 'admin', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cac362dea0fbaeb9b8b', 0, 'name', 'bea', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cac3636d05b497d8b47', 0, 'name', 'argon2', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cac363e6f06ad4ece77', 0, 'name', 'pbkdf2', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cac363e6f0785c51d2b', 0, 'name', 'scrypt', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cac363e6f08325db049', 0, 'name', 'prefix', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cac363fb59c14f5db7f', 0, 'name', 'suffix', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cac363fb59cf6dd8375', 0, 'name', 'utf16', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cac363fb59d99d29055', 0, 'name', 'salted', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cac3b787481a806343a', 0, 'name', 'freya holt', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cac3b787481a806343a', 1, 'name', 'holt', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cac3b787481a806343a', 2, '64879f7d6b960a01909762d911a32d45', '\"gold', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cac3b787481a806343a', 3, '2530aa222c31f46dda5c7f589aeb063a', NULL, 2);
INSERT INTO `user_term` VALUES ('6b2d7cac3b8221fdd996a1e6', 0, 'name', 'osk varga', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cac3b8221fdd996a1e6', 1, 'name', 'varga', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cad003b3c713c9f558f', 0, 'name', 'dov', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cad003b3c713c9f558f', 1, '7db2fc5d7a1155993b41f5575a5afe18', '\"4', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cad003b3c723b6e5b19', 0, 'name', 'pia', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cad003b3c723b6e5b19', 1, '7db2fc5d7a1155993b41f5575a5afe18', '\"0', NULL);
INSERT INTO `user_term` VALUES ('6b2d7caf0fa75bd8672e6de2', 0, 'name', 'tove', NULL);
INSERT INTO `user_term` VALUES ('6b2d7caf150725cf04694e2b', 0, 'name', 'åsa 🦭', NULL);
INSERT INTO `user_term` VALUES ('6b2d7caf150725cf04694e2b', 1, 'name', '🦭', NULL);
INSERT INTO `user_term` VALUES ('6b2d7caf150725cf04694e2b', 2, 'name', 'åsa þórsdóttir', NULL);
INSERT INTO `user_term` VALUES ('6b2d7caf150725cf04694e2b', 3, 'name', 'þórsdóttir', NULL);
INSERT INTO `user_term` VALUES ('6b2d7caf150725cf04694e2b', 4, 'name', 'o\'ré', NULL);
INSERT INTO `user_term` VALUES ('6b2d7caf150725cf04694e2b', 5, 'tag', 'commuter', NULL);
INSERT INTO `user_term` VALUES ('6b2d7caf150725cf04694e2b', 6, 'tag', 'søndag', NULL);
INSERT INTO `user_term` VALUES ('6b2d7caf150725cf04694e2b', 7, '57866688516348020722abcc019831a8', NULL, 12);
INSERT INTO `user_term` VALUES ('6b2d7caf150725cf04694e2b', 8, 'eaa8b6e89fcb020dc966e18f5bcd8f4a', NULL, 2.5);
INSERT INTO `user_term` VALUES ('6b2d7caf150725cf04694e2b', 9, 'de7384890cb568c1b642a442f510b894', '\"北', NULL);
INSERT INTO `user_term` VALUES ('6b2d7caf150725cf04694e2b', 10, 'edb465624291e4053c6c5ea4b7eb320d', '\"one;\ntwo', NULL);
INSERT INTO `user_term` VALUES ('6b2d7caf1d5c6613d7599a46', 0, 'name', 'sindri', NULL);
INSERT INTO `user_term` VALUES ('6b2d7caf218dc718b1396593', 0, 'name', 'anonymous', NULL);
INSERT INTO `user_term` VALUES ('6b2d7caf2383e8040458911b', 0, 'name', 'someone', NULL);
INSERT INTO `user_term` VALUES ('6b2d7caf2546eafa599349e3', 0, 'name', 'someone', NULL);
INSERT INTO `user_term` VALUES ('6b2d7caf278132056628b334', 0, 'name', 'pending', NULL);
INSERT INTO `user_term` VALUES ('6b2d7caf28e0641247c40384', 0, 'name', 'ivo', NULL);
INSERT INTO `user_term` VALUES ('6b2d7caf2f7112aabffff830', 0, 'name', 'loki', NULL);
INSERT INTO `user_term` VALUES ('6b2d7caf3998d40959e15f88', 0, 'name', 'dagny', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb0114bd1c9ab7d7cd0', 0, 'name', 'bjarni', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb01bb0c80e547f271b', 0, 'name', 'lív', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb02431d2853083cd31', 0, 'name', 'external user', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb02431d2853083cd31', 1, 'name', 'user', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb410d45017249a840f', 0, 'name', 'tindra', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb41acbfe67ef6644e4', 0, 'name', 'pauli', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb42eea0dccd7d6e0b8', 0, 'name', 'oda', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb4375f547c794b6d07', 0, 'name', 'noor', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb4375f547c794b6d07', 1, 'name', 'halvorsen', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb4375f547c794b6d07', 2, 'tag', 'mûr', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb4375f547c794b6d07', 3, '634768dae1474506e4bf7d341890542b', NULL, 7);
INSERT INTO `user_term` VALUES ('6b2d7cb43a5f20d968862296', 0, 'name', 'emil', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb43a5f20d968862296', 1, 'name', 'halvorsen', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb43a5f20d968862296', 2, 'tag', 'mûr', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb43a5f20d968862296', 3, '634768dae1474506e4bf7d341890542b', NULL, 7);
INSERT INTO `user_term` VALUES ('6b2d7cb501d482c26e9a7b2f', 0, 'name', 'meter-reader', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb5037ed9c2f3fee3bb', 0, 'name', 'meter-1', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb5037ed9c2f3fee3bb', 1, '37185c84b1b10e90c5f2f391444bf6f2', '\"hull', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb5037ed9c2f3fee3bb', 2, 'effa99c27fef5b606e32cebf6598e081', '\"draft', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb5037ed9c2f3fee3bb', 3, '63ddeeab5b3810f4b8e43af79502774f', '\"2', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb50c7be4cdc419bb65', 0, 'name', 'external user', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb50c7be4cdc419bb65', 1, 'name', 'user', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb50c7be4cdc419bb65', 2, '82a3537ff0dbce7eec35d69edc3a189e', '\"Edda', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb50c7be4cdc419bb65', 3, '6b963cc1c2d7d3a4efdc2aac4ae38a8e', '\"2021-03-14T00:00:00.000Z', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb51150c7cb0298408a', 0, 'name', 'joao', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb51150c7cb0298408a', 1, '4ba6238eaad567c96a15f6810ac72c0f', '\"João', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb514e16bf93522b4dd', 0, 'name', 'maja', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb51fc86df77075ce28', 0, 'name', 'rói', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb70a59b35451558965', 0, 'name', 'rúna vík', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb70a59b35451558965', 1, 'name', 'vík', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb71abc793763f9f553', 0, 'name', 'rúna vík', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb71abc793763f9f553', 1, 'name', 'vík', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb72848e57130898fdf', 0, 'name', 'chirp', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb72848e57130898fdf', 1, 'name', 'rúna vík', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb72848e57130898fdf', 2, 'name', 'vík', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb72ee0969a37c8208e', 0, 'name', 'octo', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb72ee0969a37c8208e', 1, 'name', 'rúna vík', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb72ee0969a37c8208e', 2, 'name', 'vík', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb733d973db2a6fd4bd', 0, 'name', 'rúna vík', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb733d973db2a6fd4bd', 1, 'name', 'vík', NULL);
INSERT INTO `user_term` VALUES ('6b2d7cb800024455fb0cf618', 0, 'name', 'quinn', NULL);
COMMIT;
SET foreign_key_checks = 1;
