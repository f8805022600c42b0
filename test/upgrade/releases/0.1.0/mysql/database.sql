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
INSERT INTO `access_grant` VALUES ('6b2d7ba41144d706f8eb896e', '6b2d7ba40d83ac06453bcc36', NULL, NULL, 'admin', '*', NULL);
INSERT INTO `access_grant` VALUES ('6b2d7ba828cbdc0036025099', '6b2d7ba8262da3fef5aea64e', NULL, NULL, 'admin', '/tenant/6b2d7ba503a9eae090019796', '6b2d7ba503a9eae090019796');
INSERT INTO `access_grant` VALUES ('6b2d7ba90db36f33c079671f', NULL, '6b2d7ba90d1e8dc317e8daa6', NULL, 'moor', '*', NULL);
INSERT INTO `access_grant` VALUES ('6b2d7ba9102c6443bd65d7ef', NULL, '6b2d7ba9100c0d40397d14a3', NULL, 'board', '*', NULL);
INSERT INTO `access_grant` VALUES ('6b2d7ba9114e87d6d15060b9', NULL, '6b2d7ba911241d50491639d4', NULL, 'steer', '*', NULL);
INSERT INTO `access_grant` VALUES ('6b2d7ba912e0594d3af955e5', NULL, NULL, '6b2d7ba91261dbc448d6d5ae', 'cook', 'https://ferry.test/galley', NULL);
INSERT INTO `access_grant` VALUES ('6b2d7ba9186fa59010edcef0', '6b2d7ba8197b338960651601', NULL, NULL, 'sail', '*', NULL);
INSERT INTO `access_grant` VALUES ('6b2d7ba9206960b786967452', NULL, '6b2d7ba9203a6ba8be981660', NULL, 'write-users', '*', NULL);
INSERT INTO `access_grant` VALUES ('6b2d7bae058a26bf93017c25', '6b2d7bae0479cc933f77f1a7', NULL, NULL, 'admin', '*', NULL);
INSERT INTO `activation` VALUES ('6b2d7ba833d0e55ef9c813b9', '6b2d7ba834096a65b0c8c585', '6b2d7ba50d7f2c8112dd33ae', 'returned', 'ssVZh2cubd4FEJTsWmODhw9xoazErqjjPypG0E2mfyaZg+Yp', 5, 1798229288835);
INSERT INTO `activation` VALUES ('6b2d7bae30d656d82fd52078', '6b2d7bae310ddd45d5952363', '6b2d7bae2e90f329ecc7e96e', 'mailed', 'iMgw2Yi9HGroXgwaeC2hk764yMDqkwaopLtNlFk7K4FqAaR0', 5, 1798229294787);
INSERT INTO `api_key` VALUES ('6b2d7ba8326c3b1109f26a89', 'Gate', '15d660affa521a2f64db3adfcf8b9cdf2d9688a2011219e7137d867cc4846fac', NULL, NULL, NULL, NULL, 1798142888806, 1, 1, 1798142888806, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', '6b2d7ba830e85dbae5b83f22');
INSERT INTO `api_key` VALUES ('6b2d7ba93010db93a1681005', 'Nøgle', '86eda69753fe18c7d04d57e0df572a73e9fa7968fbfb2a3ab169b37d130071c3', NULL, NULL, NULL, 1798142889782, 1798142889769, 1, 1, 1798142889769, '6b2d7ba8197b338960651601', '6b2d7ba8197b338960651601', '6b2d7ba8197b338960651601');
INSERT INTO `api_key` VALUES ('6b2d7ba9345cf1b418a46ff0', 'Key', 'e534a94e73b26099dd9c00e0dce452b23662fd04389d8b74ad365ee9ec846e89', '{\"*\":[\"moor\"]}', '[{\"path\":\"/boats/7\",\"access\":\"r\"}]', 4076283967000, NULL, 1798142889837, 1, 1, 1798142889837, '6b2d7ba8197b338960651601', '6b2d7ba8197b338960651601', '6b2d7ba8197b338960651601');
INSERT INTO `api_key` VALUES ('6b2d7ba935ca119c8bdda299', 'Key', '5ac512f5c6c2b9571d2e7a10a8bbe3821935949f8328430a8981ca6235f94a15', NULL, NULL, NULL, NULL, 1798142889860, 0, 2, 1798142889886, '6b2d7ba8197b338960651601', '6b2d7ba40d83ac06453bcc36', '6b2d7ba8197b338960651601');
INSERT INTO `api_key` VALUES ('6b2d7bae2202116f81f9bd03', 'Everyware API key', '580b8ef067c0ddfeef7ae85d757a3e49884793a3956e424531711e5de034d91a', NULL, NULL, NULL, NULL, 1798142894544, 1, 1, 1798142894544, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', '6b2d7bae1bbbe758cee09c3c');
INSERT INTO `app` VALUES ('6b2d7ba50d7f2c8112dd33ae', 2, 1798142885215, 1798142889335, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', 'Ferry', 'returned', 1, 1, '[\"https://ferry.test/callback\"]', '[\"https://ferry.test\"]', '{\"properties\":{\"trips\":{\"type\":\"integer\"}}}', '6b2d7ba9100c0d40397d14a3', '[]', 0, 'https://ferry.test/callback', '[\"https://ferry.test/goodbye\"]', 0, 0, 'https://ferry.test/logo.png', '#3b5bdb', 'ferry', 'Tickets für die Fähre', '{\"line\":7}', '{\"facebook\":{\"clientId\":\"facebook-client\",\"sealedSecret\":\"vlpl8EBsp0zr4lkbf0p8V9jzuQM8Gj/xvGQrUnKLqJYdEH1I28A6uRFGxvVRyM8=\"},\"github\":{\"clientId\":\"github-client\",\"sealedSecret\":\"Jnu7pmGgF5gQtzTSL2NXtyO3uv173XoZSjLOlmecbSkOaix9X1R9xDEkJM+M\"}}');
INSERT INTO `app` VALUES ('6b2d7ba514cabdd498a643e2', 1, 1798142885332, 1798142885332, '6b2d7ba503a9eae090019796', '6b2d7ba514cbad58ee135b34', 'Moved in', 'mailed', 1, 1, '[]', '[]', NULL, NULL, '[]', 0, NULL, '[]', 0, 0, NULL, NULL, 'moved-in', NULL, '{}', '{}');
INSERT INTO `app` VALUES ('6b2d7bae0bad7804876b4aa4', 1, 1798142894186, 1798142894186, '6b2d7bae091fe5ba7943969b', '6b2d7bae0bad78048fae1e7a', 'Picker', 'returned', 1, 1, '[]', '[]', NULL, NULL, '[{\"path\":\"/access\",\"access\":\"r\"},{\"path\":\"/accesses\",\"access\":\"cr\"},{\"path\":\"/accesses/[^/]+\",\"access\":\"rd\"},{\"path\":\"/auth/all/logout\",\"access\":\"c\"},{\"path\":\"/roles\",\"access\":\"r\"},{\"path\":\"/thngs\",\"access\":\"cru\"},{\"path\":\"/thngs/.*\",\"access\":\"cru\"},{\"path\":\"/products\",\"access\":\"cru\"},{\"path\":\"/products/.*\",\"access\":\"cru\"},{\"path\":\"/collections\",\"access\":\"cru\"},{\"path\":\"/collections/.*\",\"access\":\"cru\"},{\"path\":\"/actions\",\"access\":\"cr\"},{\"path\":\"/actions/.*\",\"access\":\"cr\"},{\"path\":\"/places\",\"access\":\"r\"},{\"path\":\"/places/.*\",\"access\":\"r\"},{\"path\":\"/purchaseOrders\",\"access\":\"r\"},{\"path\":\"/purchaseOrders/.*\",\"access\":\"r\"},{\"path\":\"/files\",\"access\":\"c\"},{\"path\":\"/files/.*\",\"access\":\"c\"}]', 1, NULL, '[]', 0, 0, NULL, NULL, 'picker', NULL, '{\"evrythng\":{\"tags\":[\"mûr\"],\"customFields\":{\"row\":7}}}', '{}');
INSERT INTO `app` VALUES ('6b2d7bae2b1b5265a3364411', 1, 1798142894689, 1798142894689, '6b2d7bae29c1c197e490d9fb', '6b2d7bae2b1b5266273cb9d9', 'Feira', 'mailed', 1, 1, '[]', '[]', NULL, NULL, '[]', 0, 'https://ferry.test/callback', '[]', 0, 0, NULL, NULL, 'feira', NULL, '{\"userms\":{\"domain\":\"feira.test\"}}', '{}');
INSERT INTO `app` VALUES ('6b2d7bae2e90f329ecc7e96e', 1, 1798142894745, 1798142894745, '6b2d7ba503a9eae090019796', '6b2d7bae2e9531831e31baeb', 'Post', 'mailed', 1, 1, '[]', '[]', NULL, NULL, '[]', 0, NULL, '[]', 0, 0, NULL, NULL, 'post', NULL, '{}', '{}');
INSERT INTO `app` VALUES ('6b2d7baf1d2a8613329d3833', 1, 1798142895466, 1798142895466, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', 'Timetables', 'mailed', 1, 1, '[\"https://ferry.test/callback\"]', '[]', NULL, NULL, '[]', 0, NULL, '[]', 0, 1, NULL, NULL, 'timetables', NULL, '{}', '{}');
INSERT INTO `app_key` VALUES ('6b2d7ba50dc7676c248f90dd', 'Public key', '4f649023ad36c7853b70e4d0d26aced8693f5b91cf76fd8fea7c648f6610c66f', NULL, NULL, NULL, NULL, 1798142885221, '6b2d7ba50d7f2c8112dd33ae', 'public', 'fS0Zpe94rVd9enBDoUqZEa8FbKfb3LsbxskPI95JCTyDFqBEGn4aVz1euluJr7CsavXfDvDK3w5RNR1WlmXjQf9M/NtO+etGMoxTugXyZTGJleJL0QeW29E02XJmoXBVsPMyZsEgRAKi6Ozr', NULL);
INSERT INTO `app_key` VALUES ('6b2d7ba50dd0ed9fda28aca8', 'Secret key', '0fb5b727a0ca0ecb6ee4267f9b911967200e5be436aae2266f81171f16d97732', NULL, NULL, 1798146485268, NULL, 1798142885222, '6b2d7ba50d7f2c8112dd33ae', 'secret', 'qgMxYYYoh4PiJeI4rj1YqrrTWW1JBB3LxaWqdKVxooND6DNrkBQ782zbNASz+4XX5qGqi442gJm1oCmlFrg2DWUBa4SXPWK5o0rZZodKAw2hYQ/iOg901H1KMPqlMqwOM87A3hU03iuninj+', 1798142885268);
INSERT INTO `app_key` VALUES ('6b2d7ba510d107e44209c064', 'Secret key', '855dd064d6b03183edae3044d7921ccf47aa7e0585ab97e88cc81c0118b650cf', NULL, NULL, NULL, 1798142894596, 1798142885270, '6b2d7ba50d7f2c8112dd33ae', 'secret', 'VcGZHZVWqZ6OQ5nXocWOSj3afM1TexmBeDA3zdh4SMrf3669KhAsgG45kNl12mrW0a9ui5sMTgQ+EAFRByUYfBTXv5+sf/PPgZqMqZ9grDve3QX/yp10mIksfDsjvzhRqXO8J+r+0T/6dK3X', NULL);
INSERT INTO `app_key` VALUES ('6b2d7ba51345d6168054cb61', 'Kiosk', '50d67ee516913558d634064a1f5425c26f023d9e13c0c208d2d83fed3286bd58', '{\"*\":[\"read-users\"]}', '[{\"path\":\"/tickets/[^/]+\",\"access\":\"r\"}]', 4076283967000, NULL, 1798142885308, '6b2d7ba50d7f2c8112dd33ae', 'restricted', 'hlGVdGaK4iotC2WOgPorvPCM+ibxp12p0ebUs8qTjBJshtXjK+At2B4RWeUF1psf7tK/eWn8AAwKWshKQ7rUl2G9fFrLJvBvSYP41Kx6s2gcN3T0+TaO3RgQGRhZq0YT0VNTlFC4NIuo9j62', NULL);
INSERT INTO `app_key` VALUES ('6b2d7ba514f1fa348bb4a86c', 'Public key', 'baf726a7ea3b077ce0a3f4c80a84ca215b72684c1358c48f09ff2b1162faa4d8', NULL, NULL, NULL, NULL, 1798142885335, '6b2d7ba514cabdd498a643e2', 'public', 'odb/QzB6lO5z8/5wxVmZJE3pGbloZzqVFiRsN1ttSwhJKoPWepiAVfT6kMZvtbIPuIfVZThAOOnszxloSkUBrQkkr2hN+qGrvI34B17n5GZInCHj6ZKvwokNbSJa6y1eRyImw7FOiAuYp7kL', NULL);
INSERT INTO `app_key` VALUES ('6b2d7ba5150e8bdcf0301ff1', 'Secret key', '8da28e1ef0afa39f3cb9c85025a74762f0917e95c824b41bbb7a07d69b5be422', NULL, NULL, NULL, NULL, 1798142885336, '6b2d7ba514cabdd498a643e2', 'secret', 'UmWkzZIZv7NVwHDYEbM+zwFeSuUIs5Gii8DXxEyf3F1pb0w/kkdyaxeK0c0TJ6j8/hx7QURMYU7r+7I6Ew1+RViG0aL567uni1AKDrtrOMTRSwbButJkJ6LXzCHTmyTjxKwxQoYBSGy2s4IF', NULL);
INSERT INTO `app_key` VALUES ('6b2d7bae0c0a7d769b09dc4c', 'Public key', 'c443991c01ac440a420081a64ae1df639f1e4501ef6e9f326e95e6414295007f', NULL, NULL, NULL, 1798142894268, 1798142894192, '6b2d7bae0bad7804876b4aa4', 'public', 'qa3uM7UIoZwk4pK3+DRsqFMYAHd8UCwWNY4NjEXa36WXayLq+O35IHQcqtv421ePkXIffjTde/XM9BvfXnGr9pcb/p9Tp74M9Jus16rHje/yA62y+fkKgU78Z7RNBlQj2KLunE1BSlPhU6oF', NULL);
INSERT INTO `app_key` VALUES ('6b2d7bae0c1f331e9162c813', 'Secret key', '1aa7ba506704ac7b6888aba89498c7fdc0f580e3f6f0ea17458a7a095fd77f09', NULL, NULL, NULL, NULL, 1798142894193, '6b2d7bae0bad7804876b4aa4', 'secret', 'ihjY+PjGSDZ7aEJB7YxtHrE4K8p3SLCNN2ChPRUd9LZ5I2Gdgqapf4Qaqp29pD0ASD/t1i8bWo/4UxTiAT5lMcgXI6d+M2g5rCDbROghdraNK6KKujuWryWi3ocb/Onl6FTmsdP158tycSY9', NULL);
INSERT INTO `app_key` VALUES ('6b2d7bae2b34086ee39b2856', 'Public key', '10df9e5067bc6caa7a81f98795bbb2391c0785933078e5a7fd1a3d0688511796', NULL, NULL, NULL, NULL, 1798142894692, '6b2d7bae2b1b5265a3364411', 'public', 'D8GFvxr2gKlwQuKH2zId8RE9HEqxvFV/CCRrNbnpulNidw7cSC/9Hub9xnq37WQsLb87C7UXN2zyoF1qm3xTQvobLzbbJiEGuTXL6ijHM1t55ra1QRCSRLCNJq5KyoL1K41owDHH8eYp2xSy', NULL);
INSERT INTO `app_key` VALUES ('6b2d7bae2b44737a483b5b23', 'Secret key', '865a3d59ab964d90f1229c2689d7fecbf2b0d28425e2a5738d555eea0d74ab1e', NULL, NULL, NULL, 1798142894709, 1798142894692, '6b2d7bae2b1b5265a3364411', 'secret', 'dtK6FZ+AODZQR7kE4ivfdXkxMuMB5DgZwHU5rjXO9VjUT/qhq+/qfFVwfHzOm08hbahXSc5IUh5BFlJdf2Npigt9egYEa0GicizQugWrzPqeI64Zy17ZEHv3tVtjM4ja3P3i3KMgKQRvrhHa', NULL);
INSERT INTO `app_key` VALUES ('6b2d7bae2f1efba5674615c1', 'Public key', '569ec3a2167faa4b6e9d25bdd613d33fca474e59aa161ad6acf9169bd2597c91', NULL, NULL, NULL, NULL, 1798142894753, '6b2d7bae2e90f329ecc7e96e', 'public', 'gjqDgcbJJSmycMUtKbJJ1/0iFRHP8zF1EsiA9uzOgmLhfrKSJ+axAhRR8S80As/KJaz1Zg3sh38D6bQAMkcVJqOkHo5975wkZs2GlQVoAXLq0WR3SPsuxo2Ba0EOkSpJkKB1kFxU+rbne82T', NULL);
INSERT INTO `app_key` VALUES ('6b2d7bae2f22513ceccc3a3e', 'Secret key', '6edefafc02a9b17c21bb9e481506486725c297a7c45668568114d81e9d91f671', NULL, NULL, NULL, NULL, 1798142894754, '6b2d7bae2e90f329ecc7e96e', 'secret', 'gO5Fcvu26z9AQ2w5UFr3YIgAQS8Ho9QyLgPG4MtlczGi/3GZFCjzVeWXFquSIEBnHfZiggA5IDPQWhibA0dz1M6P/0edQrPx1IN8k/yhgTd5hUqQydHwklO5BkzElNdPyGTiVhZtQqgxIUGc', NULL);
INSERT INTO `app_key` VALUES ('6b2d7baf1d778d2bfe03c5c0', 'Public key', '08bdf3b70d433352b5775e7435215956ad25f1b822fef4af2268968f9bc220e9', NULL, NULL, NULL, NULL, 1798142895471, '6b2d7baf1d2a8613329d3833', 'public', 'VUHAZc957flC67OSDVT08LlZgCsSxT5lDVy8LezagXEEeW7kPjZUowSuRS6rsnTLIJm1xmOnFu3csh8+rUUPcXc2oL3E3r+mZsKnN8MNkQESUWJ/HrH2+Yh3PO2WQkyx1T7Zm4mezbxRCcOx', NULL);
INSERT INTO `app_key` VALUES ('6b2d7baf1d8ad4ad854704f1', 'Secret key', 'b12c1dc0adfd85c3cad13f42ed66f8d6142051c18955e4eb10e9f3d9b708f2e0', NULL, NULL, NULL, NULL, 1798142895472, '6b2d7baf1d2a8613329d3833', 'secret', '5u0BPdPm2LZe0Jao/QADV1/6V36yj7mIvle868eEmNJ2Lvnk+4Rkxpa7blAGBGZn17dK2K23BEJdNSM4zxHdghBPWyE/Gc/1FXgtYYCtS7vAP6VoFsBmUyEO/b8zxNp/dkPE+ZAKz1MU/p9q', NULL);
INSERT INTO `app_origin` VALUES ('https://ferry.test', '6b2d7ba50d7f2c8112dd33ae');
INSERT INTO `app_permission` VALUES ('6b2d7ba81dbe730a70044a0e', '6b2d7ba8197b338960651601', '6b2d7ba50d7f2c8112dd33ae', '[\"*\"]', 1798142888475, 1798142890135);
INSERT INTO `app_permission` VALUES ('6b2d7ba82cc1c99439fa4477', '6b2d7ba82b9c1e624e3b548d', '6b2d7ba50d7f2c8112dd33ae', '[\"*\"]', 1798142888716, 1798142888716);
INSERT INTO `app_permission` VALUES ('6b2d7ba83047fb318dc20b00', '6b2d7ba82ec654330220f863', '6b2d7ba50d7f2c8112dd33ae', '[\"*\"]', 1798142888772, 1798142888772);
INSERT INTO `app_permission` VALUES ('6b2d7ba838df473a9f8998b7', '6b2d7ba8358a20888395ce8c', '6b2d7ba50d7f2c8112dd33ae', '[\"*\"]', 1798142888909, 1798142888909);
INSERT INTO `app_permission` VALUES ('6b2d7ba83dfd5e31c66deaa7', '6b2d7ba83b8d9233482aee7c', '6b2d7ba50d7f2c8112dd33ae', '[\"*\"]', 1798142888991, 1798142888991);
INSERT INTO `app_permission` VALUES ('6b2d7ba907a9fdcfb960df0a', '6b2d7ba9049e5b0eac117a41', '6b2d7ba50d7f2c8112dd33ae', '[\"*\"]', 1798142889122, 1798142889122);
INSERT INTO `app_permission` VALUES ('6b2d7ba91bfff1c9c0ca9d27', '6b2d7ba91975236856e699fd', '6b2d7ba50d7f2c8112dd33ae', '[\"*\"]', 1798142889447, 1798142889447);
INSERT INTO `app_permission` VALUES ('6b2d7ba92501bd6f96e97e57', '6b2d7ba922b7129a5cad43fd', '6b2d7ba50d7f2c8112dd33ae', '[\"*\"]', 1798142889592, 1798142889592);
INSERT INTO `app_permission` VALUES ('6b2d7bad1a5c2ca0862f814f', '6b2d7bad17c22d1859206676', '6b2d7ba50d7f2c8112dd33ae', '[\"*\"]', 1798142893421, 1798142893603);
INSERT INTO `app_permission` VALUES ('6b2d7bad2a17df5c5bb0cb92', '6b2d7bad283d50293c92a4da', '6b2d7ba50d7f2c8112dd33ae', '[\"*\"]', 1798142893673, 1798142894046);
INSERT INTO `app_permission` VALUES ('6b2d7bae148da6580e41e341', '6b2d7bae116218893f235481', '6b2d7bae0bad7804876b4aa4', '[\"*\"]', 1798142894328, 1798142894328);
INSERT INTO `app_permission` VALUES ('6b2d7bae1716cd795be3425a', '6b2d7bae1562489024a35574', '6b2d7bae0bad7804876b4aa4', '[\"*\"]', 1798142894369, 1798142894369);
INSERT INTO `app_permission` VALUES ('6b2d7bae291396f5d7d9e380', '6b2d7bae264c58e0a59108f7', '6b2d7ba50d7f2c8112dd33ae', '[\"*\"]', 1798142894657, 1798142894657);
INSERT INTO `app_permission` VALUES ('6b2d7baf038974ce53d4aecc', '6b2d7baf00bea9bcd3554654', '6b2d7ba50d7f2c8112dd33ae', '[\"*\"]', 1798142895056, 1798142895056);
INSERT INTO `app_permission` VALUES ('6b2d7bb00d28c003aafc2210', '6b2d7ba8197b338960651601', '6b2d7baf1d2a8613329d3833', '[\"openid\",\"profile\",\"email\"]', 1798142896210, 1798142896365);
INSERT INTO `app_permission` VALUES ('6b2d7bb02294e219d0b4ba5d', '6b2d7bb01e71b42f4a77ffd7', '6b2d7ba50d7f2c8112dd33ae', '[\"*\"]', 1798142896553, 1798142896553);
INSERT INTO `app_permission` VALUES ('6b2d7bb02b587c235b468e4b', '6b2d7bb026f666092d4a67db', '6b2d7ba50d7f2c8112dd33ae', '[\"*\"]', 1798142896693, 1798142896693);
INSERT INTO `app_permission` VALUES ('6b2d7bb03236c4e56666cee9', '6b2d7bb02ec95e4280fe41b0', '6b2d7ba50d7f2c8112dd33ae', '[\"*\"]', 1798142896803, 1798142896803);
INSERT INTO `app_permission` VALUES ('6b2d7bb03aba2d8f94d06916', '6b2d7bb038502a3dbf874cc0', '6b2d7ba50d7f2c8112dd33ae', '[\"*\"]', 1798142896939, 1798142896939);
INSERT INTO `app_permission` VALUES ('6b2d7bb101952d1cf5a0b938', '6b2d7bb03d74ebdd84bb3b2f', '6b2d7ba50d7f2c8112dd33ae', '[\"*\"]', 1798142897025, 1798142897025);
INSERT INTO `app_permission` VALUES ('6b2d7bb10920408c039754c0', '6b2d7bb106c20004f2e64d2d', '6b2d7ba50d7f2c8112dd33ae', '[\"*\"]', 1798142897146, 1798142897146);
INSERT INTO `audit_entry` VALUES ('6b2d7ba339929502dd933a30', 'tenant-created', '6b2d7ba3390c3f7a685e6d46', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{\"name\":\"Root\"}', 1798142883921);
INSERT INTO `audit_entry` VALUES ('6b2d7ba40f4041dad38d3422', 'user-created', '6b2d7ba3390c3f7a685e6d46', '6b2d7ba3390c3f7a685e6d46', NULL, '6b2d7ba40d83ac06453bcc36', NULL, NULL, NULL, NULL, '{}', 1798142884244);
INSERT INTO `audit_entry` VALUES ('6b2d7ba4120a8cb7ef9bcb44', 'privileges-changed', '6b2d7ba3390c3f7a685e6d46', '6b2d7ba3390c3f7a685e6d46', NULL, '6b2d7ba40d83ac06453bcc36', NULL, NULL, NULL, NULL, '{\"privileges\":{\"*\":[\"admin\"]}}', 1798142884288);
INSERT INTO `audit_entry` VALUES ('6b2d7ba50178d8e6c158f1e9', 'login-success', '6b2d7ba3390c3f7a685e6d46', '6b2d7ba3390c3f7a685e6d46', NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798142885023);
INSERT INTO `audit_entry` VALUES ('6b2d7ba5048babba414f7ef9', 'tenant-created', '6b2d7ba503a9eae090019796', NULL, NULL, NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"name\":\"Færøsk Færgefart\"}', 1798142885072);
INSERT INTO `audit_entry` VALUES ('6b2d7ba507019d330b1c9fa4', 'tenant-created', '6b2d7ba5067c83aaafd818de', NULL, NULL, NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"name\":\"港の売店\"}', 1798142885112);
INSERT INTO `audit_entry` VALUES ('6b2d7ba50dc4e61ff336ab8f', 'app-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"name\":\"Ferry\"}', 1798142885220);
INSERT INTO `audit_entry` VALUES ('6b2d7ba50ffdd2a304d79222', 'pool-updated', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"passwordPolicy\":{\"minLength\":10,\"maxLength\":128,\"refuseCommon\":true},\"requireSecondFactor\":false}', 1798142885255);
INSERT INTO `audit_entry` VALUES ('6b2d7ba510e57ba4f823176a', 'app-key-rotated', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7ba50dd0ed9fda28aca8\",\"kind\":\"secret\",\"successor\":\"6b2d7ba510d107e44209c064\",\"graceSeconds\":3600}', 1798142885270);
INSERT INTO `audit_entry` VALUES ('6b2d7ba5135dffc065182ad2', 'app-key-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7ba51345d6168054cb61\",\"name\":\"Kiosk\"}', 1798142885309);
INSERT INTO `audit_entry` VALUES ('6b2d7ba514f1fa348187896e', 'app-created', '6b2d7ba503a9eae090019796', '6b2d7ba514cbad58ee135b34', '6b2d7ba514cabdd498a643e2', NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"name\":\"Moved in\"}', 1798142885335);
INSERT INTO `audit_entry` VALUES ('6b2d7ba51a94ce64c6e74816', 'users-imported', '6b2d7ba503a9eae090019796', '6b2d7ba514cbad58ee135b34', '6b2d7ba514cabdd498a643e2', NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"format\":\"auth0\",\"count\":8,\"lines\":[2,9]}', 1798142885425);
INSERT INTO `audit_entry` VALUES ('6b2d7ba51f5e590852bc133d', 'users-imported', '6b2d7ba503a9eae090019796', '6b2d7ba514cbad58ee135b34', '6b2d7ba514cabdd498a643e2', NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"format\":\"firebase\",\"count\":2,\"lines\":[2,3]}', 1798142885501);
INSERT INTO `audit_entry` VALUES ('6b2d7ba523010c2c1d9acfec', 'users-imported', '6b2d7ba503a9eae090019796', '6b2d7ba514cbad58ee135b34', '6b2d7ba514cabdd498a643e2', NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"format\":\"table\",\"count\":2,\"lines\":[2,3]}', 1798142885560);
INSERT INTO `audit_entry` VALUES ('6b2d7ba8137e54a55e829edd', 'users-imported', '6b2d7ba503a9eae090019796', '6b2d7ba514cbad58ee135b34', '6b2d7ba514cabdd498a643e2', NULL, NULL, NULL, NULL, NULL, '{\"format\":\"auth0\",\"count\":1,\"lines\":[1,1]}', 1798142888311);
INSERT INTO `audit_entry` VALUES ('6b2d7ba81a35d4f2530868db', 'user-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba8197b338960651601', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{}', 1798142888419);
INSERT INTO `audit_entry` VALUES ('6b2d7ba81cf7c4aca31e54e9', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba8197b338960651601', '6b2d7ba8197b338960651601', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798142888463);
INSERT INTO `audit_entry` VALUES ('6b2d7ba81f20112042308dd0', 'user-updated', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7ba8197b338960651601', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"fields\":[\"expiresAt\"]}', 1798142888498);
INSERT INTO `audit_entry` VALUES ('6b2d7ba820ef8f52cbcce3bc', 'identity-added', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7ba8197b338960651601', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7ba820c12ab5cf06104c\",\"type\":\"username\"}', 1798142888526);
INSERT INTO `audit_entry` VALUES ('6b2d7ba822fb527e050296ad', 'identity-added', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7ba8197b338960651601', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7ba822eb1ea168f778c4\",\"type\":\"phone\"}', 1798142888559);
INSERT INTO `audit_entry` VALUES ('6b2d7ba824eb1bfcca12c136', 'identity-verified', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7ba8197b338960651601', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7ba822eb1ea168f778c4\",\"by\":\"manager\"}', 1798142888591);
INSERT INTO `audit_entry` VALUES ('6b2d7ba826d4a227059c0811', 'user-created', '6b2d7ba503a9eae090019796', '6b2d7ba503a9eae090019796', NULL, '6b2d7ba8262da3fef5aea64e', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{}', 1798142888621);
INSERT INTO `audit_entry` VALUES ('6b2d7ba8290d92aeff860d84', 'privileges-changed', '6b2d7ba503a9eae090019796', '6b2d7ba503a9eae090019796', NULL, '6b2d7ba8262da3fef5aea64e', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"privileges\":{\"/tenant/6b2d7ba503a9eae090019796\":[\"admin\"]}}', 1798142888656);
INSERT INTO `audit_entry` VALUES ('6b2d7ba82a8c3cbe323048e7', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba503a9eae090019796', NULL, '6b2d7ba8262da3fef5aea64e', '6b2d7ba8262da3fef5aea64e', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798142888680);
INSERT INTO `audit_entry` VALUES ('6b2d7ba82c839d7429eaf3bd', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba82b9c1e624e3b548d', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"anonymous\"}', 1798142888712);
INSERT INTO `audit_entry` VALUES ('6b2d7ba82ee90adc3170d7b8', 'user-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba82ec654330220f863', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{}', 1798142888750);
INSERT INTO `audit_entry` VALUES ('6b2d7ba83027aff48243cfe8', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba82ec654330220f863', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"method\":\"access-token\"}', 1798142888770);
INSERT INTO `audit_entry` VALUES ('6b2d7ba8311eebd3fcedbfd9', 'user-created', '6b2d7ba503a9eae090019796', '6b2d7ba503a9eae090019796', NULL, '6b2d7ba830e85dbae5b83f22', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{}', 1798142888785);
INSERT INTO `audit_entry` VALUES ('6b2d7ba8327a25c28d3386be', 'api-key-created', '6b2d7ba503a9eae090019796', '6b2d7ba503a9eae090019796', NULL, '6b2d7ba830e85dbae5b83f22', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7ba8326c3b1109f26a89\",\"name\":\"Gate\"}', 1798142888807);
INSERT INTO `audit_entry` VALUES ('6b2d7ba8344a4b34cf2bfded', 'user-signed-up', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba833d0e55ef9c813b9', NULL, NULL, '127.0.0.1', 'node', '{}', 1798142888836);
INSERT INTO `audit_entry` VALUES ('6b2d7ba83652b48f4918c1ba', 'user-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba8358a20888395ce8c', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{}', 1798142888869);
INSERT INTO `audit_entry` VALUES ('6b2d7ba838980906d2dbe096', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba8358a20888395ce8c', '6b2d7ba8358a20888395ce8c', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798142888905);
INSERT INTO `audit_entry` VALUES ('6b2d7ba83a742b441fef7be4', 'user-deactivated', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7ba8358a20888395ce8c', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{}', 1798142888935);
INSERT INTO `audit_entry` VALUES ('6b2d7ba83c0ac91fb42ece13', 'user-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba83b8d9233482aee7c', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{}', 1798142888960);
INSERT INTO `audit_entry` VALUES ('6b2d7ba83dc3d6d2af9992fb', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba83b8d9233482aee7c', '6b2d7ba83b8d9233482aee7c', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798142888988);
INSERT INTO `audit_entry` VALUES ('6b2d7ba900d5377f499ec07e', 'login-failed', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba83b8d9233482aee7c', NULL, NULL, '127.0.0.1', 'node', '{\"reason\":\"wrong-credentials\"}', 1798142889013);
INSERT INTO `audit_entry` VALUES ('6b2d7ba90250bcda6efa150c', 'login-failed', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba83b8d9233482aee7c', NULL, NULL, '127.0.0.1', 'node', '{\"reason\":\"wrong-credentials\"}', 1798142889037);
INSERT INTO `audit_entry` VALUES ('6b2d7ba903abec4c9d92d20b', 'login-failed', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba83b8d9233482aee7c', NULL, NULL, '127.0.0.1', 'node', '{\"reason\":\"wrong-credentials\"}', 1798142889058);
INSERT INTO `audit_entry` VALUES ('6b2d7ba903abec4cafc43cc6', 'account-locked', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba83b8d9233482aee7c', NULL, NULL, '127.0.0.1', 'node', '{}', 1798142889058);
INSERT INTO `audit_entry` VALUES ('6b2d7ba905e80c69614e6451', 'user-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba9049e5b0eac117a41', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{}', 1798142889094);
INSERT INTO `audit_entry` VALUES ('6b2d7ba90776121b84603d5a', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba9049e5b0eac117a41', '6b2d7ba9049e5b0eac117a41', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798142889119);
INSERT INTO `audit_entry` VALUES ('6b2d7ba90ba87ffef685955e', 'credential-updated', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7ba9049e5b0eac117a41', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7ba905db1ac81cc9b014\",\"type\":\"password\",\"enabled\":false,\"expiresAt\":4076283967000}', 1798142889186);
INSERT INTO `audit_entry` VALUES ('6b2d7ba90f0b71e9497af0d5', 'role-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7ba90d1e8dc317e8daa6\",\"name\":\"Dækshånd\",\"shareable\":true,\"privileges\":{\"*\":[\"moor\"]}}', 1798142889240);
INSERT INTO `audit_entry` VALUES ('6b2d7ba9106890f8a8f0e8f8', 'role-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7ba9100c0d40397d14a3\",\"name\":\"Passenger\",\"shareable\":false,\"privileges\":{\"*\":[\"board\"]}}', 1798142889262);
INSERT INTO `audit_entry` VALUES ('6b2d7ba9117987756bbef463', 'role-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7ba911241d50491639d4\",\"name\":\"Pilot\",\"shareable\":false,\"privileges\":{\"*\":[\"steer\"]}}', 1798142889279);
INSERT INTO `audit_entry` VALUES ('6b2d7ba9132cde9a3e3c0c4c', 'group-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7ba91261dbc448d6d5ae\",\"name\":\"Crew\",\"privileges\":{\"https://ferry.test/galley\":[\"cook\"]},\"roles\":[\"6b2d7ba911241d50491639d4\"]}', 1798142889306);
INSERT INTO `audit_entry` VALUES ('6b2d7ba915010c614ac04bd0', 'app-updated', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"fields\":[],\"defaultRole\":\"6b2d7ba9100c0d40397d14a3\"}', 1798142889336);
INSERT INTO `audit_entry` VALUES ('6b2d7ba916945177147d6752', 'roles-changed', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7ba8197b338960651601', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"roles\":[\"6b2d7ba90d1e8dc317e8daa6\"]}', 1798142889361);
INSERT INTO `audit_entry` VALUES ('6b2d7ba917ba1e346e24c579', 'group-joined', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7ba8197b338960651601', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7ba91261dbc448d6d5ae\",\"name\":\"Crew\"}', 1798142889379);
INSERT INTO `audit_entry` VALUES ('6b2d7ba9188eac51a54dde90', 'privileges-changed', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7ba8197b338960651601', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"privileges\":{\"*\":[\"sail\"]}}', 1798142889392);
INSERT INTO `audit_entry` VALUES ('6b2d7ba91a480bdb0f8a2f0c', 'user-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba91975236856e699fd', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{}', 1798142889420);
INSERT INTO `audit_entry` VALUES ('6b2d7ba91bc7c8625bcc828c', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba91975236856e699fd', '6b2d7ba91975236856e699fd', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798142889444);
INSERT INTO `audit_entry` VALUES ('6b2d7ba91e27ff81d3a91f66', 'share-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7ba8197b338960651601', '6b2d7ba8197b338960651601', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7ba91e1de37416846e11\",\"role\":\"6b2d7ba90d1e8dc317e8daa6\",\"actor\":\"6b2d7ba91975236856e699fd\"}', 1798142889482);
INSERT INTO `audit_entry` VALUES ('6b2d7ba920bcf7fdbf8e5549', 'role-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7ba9203a6ba8be981660\",\"name\":\"Purser\",\"shareable\":true,\"privileges\":{\"*\":[\"write-users\"]}}', 1798142889523);
INSERT INTO `audit_entry` VALUES ('6b2d7ba9233a1bcfa0012846', 'user-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba922b7129a5cad43fd', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{}', 1798142889564);
INSERT INTO `audit_entry` VALUES ('6b2d7ba924a7a6c37bbfe76f', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba922b7129a5cad43fd', '6b2d7ba922b7129a5cad43fd', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798142889586);
INSERT INTO `audit_entry` VALUES ('6b2d7ba9268251631e06c5e0', 'roles-changed', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7ba922b7129a5cad43fd', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"roles\":[\"6b2d7ba9203a6ba8be981660\"]}', 1798142889616);
INSERT INTO `audit_entry` VALUES ('6b2d7ba92acd62b03fe84b43', 'share-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7ba922b7129a5cad43fd', '6b2d7ba922b7129a5cad43fd', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7ba929bdb198b0949e21\",\"role\":\"6b2d7ba9203a6ba8be981660\",\"actor\":\"6b2d7ba91975236856e699fd\"}', 1798142889684);
INSERT INTO `audit_entry` VALUES ('6b2d7ba92f074601e20ac2b1', 'user-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba92e929684aa222150', '6b2d7ba91975236856e699fd', '6b2d7ba922b7129a5cad43fd', '127.0.0.1', 'node', '{}', 1798142889752);
INSERT INTO `audit_entry` VALUES ('6b2d7ba93025633d1151837c', 'api-key-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7ba8197b338960651601', '6b2d7ba8197b338960651601', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7ba93010db93a1681005\",\"name\":\"Nøgle\"}', 1798142889770);
INSERT INTO `audit_entry` VALUES ('6b2d7ba9319e2d4be43c530b', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba8197b338960651601', '6b2d7ba8197b338960651601', NULL, '127.0.0.1', 'node', '{\"method\":\"api-key\"}', 1798142889793);
INSERT INTO `audit_entry` VALUES ('6b2d7ba9347c5ca672d6e135', 'api-key-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7ba8197b338960651601', '6b2d7ba8197b338960651601', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7ba9345cf1b418a46ff0\",\"name\":\"Key\"}', 1798142889839);
INSERT INTO `audit_entry` VALUES ('6b2d7ba935d60a101673dd3f', 'api-key-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7ba8197b338960651601', '6b2d7ba8197b338960651601', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7ba935ca119c8bdda299\",\"name\":\"Key\"}', 1798142889861);
INSERT INTO `audit_entry` VALUES ('6b2d7ba9377cbdc13b19203b', 'credential-updated', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7ba8197b338960651601', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7ba935ca119c8bdda299\",\"type\":\"api-key\",\"enabled\":false,\"expiresAt\":null}', 1798142889887);
INSERT INTO `audit_entry` VALUES ('6b2d7ba93916310f75aebe5a', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba8197b338960651601', '6b2d7ba8197b338960651601', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798142889913);
INSERT INTO `audit_entry` VALUES ('6b2d7ba93aa1928b51019da0', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba8197b338960651601', '6b2d7ba8197b338960651601', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798142889938);
INSERT INTO `audit_entry` VALUES ('6b2d7ba93c41baa1c67a6a2e', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba8197b338960651601', '6b2d7ba8197b338960651601', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798142889964);
INSERT INTO `audit_entry` VALUES ('6b2d7ba93daff9eea3fc11ef', 'session-refreshed', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba8197b338960651601', NULL, NULL, '127.0.0.1', 'node', '{}', 1798142889986);
INSERT INTO `audit_entry` VALUES ('6b2d7baa00fac48dfa23dac9', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba8197b338960651601', '6b2d7ba8197b338960651601', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798142890015);
INSERT INTO `audit_entry` VALUES ('6b2d7baa02e32ee17f3cb0f6', 'session-ended', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba8197b338960651601', '6b2d7ba8197b338960651601', NULL, '127.0.0.1', 'node', '{}', 1798142890046);
INSERT INTO `audit_entry` VALUES ('6b2d7baa044fb69f532bd4d1', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba8197b338960651601', '6b2d7ba8197b338960651601', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798142890068);
INSERT INTO `audit_entry` VALUES ('6b2d7baa054aac611a4e79bf', 'one-time-token-issued', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7ba8197b338960651601', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{}', 1798142890084);
INSERT INTO `audit_entry` VALUES ('6b2d7baa06261e198939f5f9', 'one-time-token-issued', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7ba8197b338960651601', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{}', 1798142890098);
INSERT INTO `audit_entry` VALUES ('6b2d7baa08421e6081a461ec', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba8197b338960651601', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"one-time-token\"}', 1798142890132);
INSERT INTO `audit_entry` VALUES ('6b2d7bad1266260bfccf5984', 'signing-keys-rotated', '6b2d7ba3390c3f7a685e6d46', NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{\"keys\":[\"6b2d7bad036c021c1d044d04\",\"6b2d7bad119b5f70166099ca\"],\"signsFrom\":\"2026-12-24T20:08:12.622Z\",\"dropsOld\":false}', 1798142893294);
INSERT INTO `audit_entry` VALUES ('6b2d7bad185d115721f29e48', 'user-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bad17c22d1859206676', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{}', 1798142893389);
INSERT INTO `audit_entry` VALUES ('6b2d7bad19f11a5a12ea4b42', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bad17c22d1859206676', '6b2d7bad17c22d1859206676', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798142893415);
INSERT INTO `audit_entry` VALUES ('6b2d7bad22a9970a72b4e5a7', 'factor-added', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7bad17c22d1859206676', '6b2d7bad17c22d1859206676', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7bad227bcf5f067f7887\",\"type\":\"totp\"}', 1798142893554);
INSERT INTO `audit_entry` VALUES ('6b2d7bad258ad9d5ba2f257c', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bad17c22d1859206676', '6b2d7bad17c22d1859206676', NULL, '127.0.0.1', 'node', '{\"method\":\"password\",\"secondFactor\":\"recovery-code\"}', 1798142893600);
INSERT INTO `audit_entry` VALUES ('6b2d7bad2892f747c1d998b3', 'user-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bad283d50293c92a4da', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{}', 1798142893649);
INSERT INTO `audit_entry` VALUES ('6b2d7bad29e6d58692f09936', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bad283d50293c92a4da', '6b2d7bad283d50293c92a4da', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798142893670);
INSERT INTO `audit_entry` VALUES ('6b2d7bad3e38a532e6cae89a', 'factor-added', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7bad283d50293c92a4da', '6b2d7bad283d50293c92a4da', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7bad3dce51c930b1b8d2\",\"type\":\"passkey\"}', 1798142893995);
INSERT INTO `audit_entry` VALUES ('6b2d7bae02c9d594fb580a90', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bad283d50293c92a4da', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"passkey\"}', 1798142894044);
INSERT INTO `audit_entry` VALUES ('6b2d7bae04b8a1640ace2585', 'user-created', '6b2d7ba503a9eae090019796', '6b2d7ba503a9eae090019796', NULL, '6b2d7bae0479cc933f77f1a7', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{}', 1798142894075);
INSERT INTO `audit_entry` VALUES ('6b2d7bae0593c72efa82fbc4', 'privileges-changed', '6b2d7ba503a9eae090019796', '6b2d7ba503a9eae090019796', NULL, '6b2d7bae0479cc933f77f1a7', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"privileges\":{\"*\":[\"admin\"]}}', 1798142894089);
INSERT INTO `audit_entry` VALUES ('6b2d7bae072ae70cdc543aba', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba503a9eae090019796', NULL, '6b2d7bae0479cc933f77f1a7', '6b2d7bae0479cc933f77f1a7', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798142894114);
INSERT INTO `audit_entry` VALUES ('6b2d7bae09c7839ef63ae2e3', 'tenant-created', '6b2d7bae091fe5ba7943969b', NULL, NULL, NULL, '6b2d7bae0479cc933f77f1a7', NULL, '127.0.0.1', 'node', '{\"name\":\"Orchard\"}', 1798142894156);
INSERT INTO `audit_entry` VALUES ('6b2d7bae0c0a7d75aa6a772c', 'app-created', '6b2d7bae091fe5ba7943969b', '6b2d7bae0bad78048fae1e7a', '6b2d7bae0bad7804876b4aa4', NULL, '6b2d7bae0479cc933f77f1a7', NULL, '127.0.0.1', 'node', '{\"name\":\"Picker\"}', 1798142894192);
INSERT INTO `audit_entry` VALUES ('6b2d7bae0eb8f918882e2e47', 'role-created', '6b2d7ba503a9eae090019796', NULL, NULL, NULL, '6b2d7bae0479cc933f77f1a7', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7bae0d4a76e287bd785f\",\"name\":\"Helper\",\"shareable\":true,\"privileges\":{}}', 1798142894235);
INSERT INTO `audit_entry` VALUES ('6b2d7bae1015fc097b75a60a', 'role-updated', '6b2d7ba503a9eae090019796', NULL, NULL, NULL, '6b2d7bae0479cc933f77f1a7', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7bae0d4a76e287bd785f\",\"name\":\"Helper\",\"shareable\":true,\"privileges\":{}}', 1798142894257);
INSERT INTO `audit_entry` VALUES ('6b2d7bae11ea417abd0d89fe', 'user-signed-up', '6b2d7bae091fe5ba7943969b', '6b2d7bae0bad78048fae1e7a', '6b2d7bae0bad7804876b4aa4', '6b2d7bae116218893f235481', '6b2d7bae0bad7804876b4aa4', NULL, '127.0.0.1', 'node', '{}', 1798142894286);
INSERT INTO `audit_entry` VALUES ('6b2d7bae14040ddefbb0ac3f', 'user-activated', '6b2d7bae091fe5ba7943969b', '6b2d7bae0bad78048fae1e7a', '6b2d7bae0bad7804876b4aa4', '6b2d7bae116218893f235481', '6b2d7bae0bad7804876b4aa4', NULL, '127.0.0.1', 'node', '{}', 1798142894320);
INSERT INTO `audit_entry` VALUES ('6b2d7bae1475c386896e153e', 'login-success', '6b2d7bae091fe5ba7943969b', '6b2d7bae0bad78048fae1e7a', '6b2d7bae0bad7804876b4aa4', '6b2d7bae116218893f235481', '6b2d7bae0bad7804876b4aa4', NULL, '127.0.0.1', 'node', '{\"method\":\"activation\"}', 1798142894327);
INSERT INTO `audit_entry` VALUES ('6b2d7bae15e9c715a77e102c', 'user-signed-up', '6b2d7bae091fe5ba7943969b', '6b2d7bae0bad78048fae1e7a', '6b2d7bae0bad7804876b4aa4', '6b2d7bae1562489024a35574', '6b2d7bae0bad7804876b4aa4', NULL, '127.0.0.1', 'node', '{}', 1798142894350);
INSERT INTO `audit_entry` VALUES ('6b2d7bae16ac2e4211839a38', 'user-activated', '6b2d7bae091fe5ba7943969b', '6b2d7bae0bad78048fae1e7a', '6b2d7bae0bad7804876b4aa4', '6b2d7bae1562489024a35574', '6b2d7bae0bad7804876b4aa4', NULL, '127.0.0.1', 'node', '{}', 1798142894362);
INSERT INTO `audit_entry` VALUES ('6b2d7bae17076d6b2c7e09e8', 'login-success', '6b2d7bae091fe5ba7943969b', '6b2d7bae0bad78048fae1e7a', '6b2d7bae0bad7804876b4aa4', '6b2d7bae1562489024a35574', '6b2d7bae0bad7804876b4aa4', NULL, '127.0.0.1', 'node', '{\"method\":\"activation\"}', 1798142894368);
INSERT INTO `audit_entry` VALUES ('6b2d7bae1919446954b821e4', 'share-created', '6b2d7bae091fe5ba7943969b', '6b2d7bae0bad78048fae1e7a', NULL, '6b2d7bae116218893f235481', '6b2d7bae116218893f235481', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7bae190453616d280b8c\",\"role\":\"6b2d7bae0d4a76e287bd785f\",\"actor\":\"6b2d7bae1562489024a35574\"}', 1798142894401);
INSERT INTO `audit_entry` VALUES ('6b2d7bae1a269e5ee874c247', 'tenant-created', '6b2d7bae1a0bf2669ac1d19c', NULL, NULL, NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"name\":\"tidal-meters\"}', 1798142894418);
INSERT INTO `audit_entry` VALUES ('6b2d7bae1bddeb2b7b757a0f', 'user-created', '6b2d7bae1a0bf2669ac1d19c', '6b2d7bae1a0bf2669ac1d19c', NULL, '6b2d7bae1bbbe758cee09c3c', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{}', 1798142894445);
INSERT INTO `audit_entry` VALUES ('6b2d7bae1d2ffc1a7e5f0ef7', 'user-created', '6b2d7bae1a0bf2669ac1d19c', '6b2d7bae1a0bf2669ac1d19c', NULL, '6b2d7bae1d0af4227ccaf5f8', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{}', 1798142894466);
INSERT INTO `audit_entry` VALUES ('6b2d7bae1f2d422b7b619f97', 'password-changed', '6b2d7bae1a0bf2669ac1d19c', '6b2d7bae1a0bf2669ac1d19c', NULL, '6b2d7bae1bbbe758cee09c3c', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{}', 1798142894499);
INSERT INTO `audit_entry` VALUES ('6b2d7bae221613a79227d117', 'api-key-created', '6b2d7bae1a0bf2669ac1d19c', '6b2d7bae1a0bf2669ac1d19c', NULL, '6b2d7bae1bbbe758cee09c3c', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7bae2202116f81f9bd03\",\"name\":\"Everyware API key\"}', 1798142894545);
INSERT INTO `audit_entry` VALUES ('6b2d7bae23f11cfe9bbe4b42', 'login-success', '6b2d7bae1a0bf2669ac1d19c', '6b2d7bae1a0bf2669ac1d19c', NULL, '6b2d7bae1bbbe758cee09c3c', '6b2d7bae1bbbe758cee09c3c', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798142894575);
INSERT INTO `audit_entry` VALUES ('6b2d7bae26a22dabc5aa8b40', 'user-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bae264c58e0a59108f7', '6b2d7ba50d7f2c8112dd33ae', NULL, '127.0.0.1', 'node', '{}', 1798142894618);
INSERT INTO `audit_entry` VALUES ('6b2d7bae28f23c1c7ab76d1d', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bae264c58e0a59108f7', '6b2d7ba50d7f2c8112dd33ae', NULL, '127.0.0.1', 'node', '{\"method\":\"access-token\"}', 1798142894655);
INSERT INTO `audit_entry` VALUES ('6b2d7bae29e89674239da136', 'tenant-created', '6b2d7bae29c1c197e490d9fb', NULL, NULL, NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"name\":\"Horta\"}', 1798142894670);
INSERT INTO `audit_entry` VALUES ('6b2d7bae2b34086e89691a0f', 'app-created', '6b2d7bae29c1c197e490d9fb', '6b2d7bae2b1b5266273cb9d9', '6b2d7bae2b1b5265a3364411', NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"name\":\"Feira\"}', 1798142894691);
INSERT INTO `audit_entry` VALUES ('6b2d7bae2d57cbbe434a6399', 'user-created', '6b2d7bae29c1c197e490d9fb', '6b2d7bae2b1b5266273cb9d9', '6b2d7bae2b1b5265a3364411', '6b2d7bae2d0417c70afe44f5', '6b2d7bae2b1b5265a3364411', NULL, '127.0.0.1', 'node', '{}', 1798142894725);
INSERT INTO `audit_entry` VALUES ('6b2d7bae2f0e9d72cbfe525f', 'app-created', '6b2d7ba503a9eae090019796', '6b2d7bae2e9531831e31baeb', '6b2d7bae2e90f329ecc7e96e', NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"name\":\"Post\"}', 1798142894752);
INSERT INTO `audit_entry` VALUES ('6b2d7bae314a050c17b787eb', 'user-signed-up', '6b2d7ba503a9eae090019796', '6b2d7bae2e9531831e31baeb', '6b2d7bae2e90f329ecc7e96e', '6b2d7bae30d656d82fd52078', NULL, NULL, '127.0.0.1', 'node', '{}', 1798142894788);
INSERT INTO `audit_entry` VALUES ('6b2d7baf0175e7bd8baf8f11', 'user-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7baf00bea9bcd3554654', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{}', 1798142895023);
INSERT INTO `audit_entry` VALUES ('6b2d7baf03672d8c13553353', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7baf00bea9bcd3554654', '6b2d7baf00bea9bcd3554654', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798142895054);
INSERT INTO `audit_entry` VALUES ('6b2d7baf055b093543ab6d6a', 'identity-added', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7baf00bea9bcd3554654', '6b2d7baf00bea9bcd3554654', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7baf054aeaa3e669ddaf\",\"type\":\"email\"}', 1798142895085);
INSERT INTO `audit_entry` VALUES ('6b2d7baf07cef6ab39672b77', 'verification-requested', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', NULL, '6b2d7baf00bea9bcd3554654', '6b2d7baf00bea9bcd3554654', NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7baf054aeaa3e669ddaf\"}', 1798142895124);
INSERT INTO `audit_entry` VALUES ('6b2d7baf12a74c6138125217', 'password-reset-requested', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7baf00bea9bcd3554654', NULL, NULL, '127.0.0.1', 'node', '{\"mailed\":true}', 1798142895298);
INSERT INTO `audit_entry` VALUES ('6b2d7baf1d4052a69ee0ead0', 'app-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7baf1d2a8613329d3833', NULL, '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{\"name\":\"Timetables\"}', 1798142895468);
INSERT INTO `audit_entry` VALUES ('6b2d7bb0047f1c7eea0d5915', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7baf1d2a8613329d3833', '6b2d7ba8197b338960651601', '6b2d7ba8197b338960651601', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798142896071);
INSERT INTO `audit_entry` VALUES ('6b2d7bb00d3cd764f83828c0', 'app-permission-granted', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7baf1d2a8613329d3833', '6b2d7ba8197b338960651601', '6b2d7ba8197b338960651601', NULL, '127.0.0.1', 'node', '{\"scope\":[\"openid\",\"profile\",\"email\"]}', 1798142896211);
INSERT INTO `audit_entry` VALUES ('6b2d7bb0116ff67fdb777ed9', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7baf1d2a8613329d3833', '6b2d7ba8197b338960651601', '6b2d7ba8197b338960651601', NULL, '127.0.0.1', 'node', '{\"method\":\"oauth\",\"scope\":[\"openid\",\"profile\",\"email\"]}', 1798142896278);
INSERT INTO `audit_entry` VALUES ('6b2d7bb016e66ce65cd9a68c', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7baf1d2a8613329d3833', '6b2d7ba8197b338960651601', '6b2d7ba8197b338960651601', NULL, '127.0.0.1', 'node', '{\"method\":\"oauth\",\"scope\":[\"openid\",\"profile\",\"email\"]}', 1798142896366);
INSERT INTO `audit_entry` VALUES ('6b2d7bb017f6b8e621190807', 'client-token-issued', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', NULL, '6b2d7ba50d7f2c8112dd33ae', NULL, '127.0.0.1', 'node', '{}', 1798142896383);
INSERT INTO `audit_entry` VALUES ('6b2d7bb01eebc890c6591cb9', 'user-signed-up', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bb01e71b42f4a77ffd7', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"google\"}', 1798142896494);
INSERT INTO `audit_entry` VALUES ('6b2d7bb01fa32b3384547cf4', 'provider-linked', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bb01e71b42f4a77ffd7', NULL, NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7bb01f8d56c85747a89f\",\"type\":\"google\"}', 1798142896506);
INSERT INTO `audit_entry` VALUES ('6b2d7bb0221896aeaef438b1', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bb01e71b42f4a77ffd7', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"google\"}', 1798142896545);
INSERT INTO `audit_entry` VALUES ('6b2d7bb0283d528890e386ab', 'user-signed-up', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bb026f666092d4a67db', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"linkedin\"}', 1798142896643);
INSERT INTO `audit_entry` VALUES ('6b2d7bb02877738f2da1ee1d', 'provider-linked', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bb026f666092d4a67db', NULL, NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7bb028465dfb46190f50\",\"type\":\"linkedin\"}', 1798142896647);
INSERT INTO `audit_entry` VALUES ('6b2d7bb02b08c1b9cff52e44', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bb026f666092d4a67db', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"linkedin\"}', 1798142896688);
INSERT INTO `audit_entry` VALUES ('6b2d7bb02f4163e62a562e59', 'user-signed-up', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bb02ec95e4280fe41b0', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"x\"}', 1798142896756);
INSERT INTO `audit_entry` VALUES ('6b2d7bb02f9f4fa2b80dc761', 'provider-linked', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bb02ec95e4280fe41b0', NULL, NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7bb02f79c53bb93c8ae6\",\"type\":\"x\"}', 1798142896761);
INSERT INTO `audit_entry` VALUES ('6b2d7bb031caff5092283f6a', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bb02ec95e4280fe41b0', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"x\"}', 1798142896796);
INSERT INTO `audit_entry` VALUES ('6b2d7bb038b754fb64422a59', 'user-signed-up', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bb038502a3dbf874cc0', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"github\"}', 1798142896907);
INSERT INTO `audit_entry` VALUES ('6b2d7bb038fe42a091f85129', 'provider-linked', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bb038502a3dbf874cc0', NULL, NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7bb038d0cc56b18bd962\",\"type\":\"github\"}', 1798142896911);
INSERT INTO `audit_entry` VALUES ('6b2d7bb03a787ceaeaadc076', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bb038502a3dbf874cc0', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"github\"}', 1798142896935);
INSERT INTO `audit_entry` VALUES ('6b2d7bb03dad11bd5b84675a', 'user-signed-up', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bb03d74ebdd84bb3b2f', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"facebook\"}', 1798142896986);
INSERT INTO `audit_entry` VALUES ('6b2d7bb03e4ff01243e8e14a', 'provider-linked', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bb03d74ebdd84bb3b2f', NULL, NULL, '127.0.0.1', 'node', '{\"id\":\"6b2d7bb03e0407fa9246f75e\",\"type\":\"facebook\"}', 1798142896996);
INSERT INTO `audit_entry` VALUES ('6b2d7bb1016e556e001a37a2', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bb03d74ebdd84bb3b2f', NULL, NULL, '127.0.0.1', 'node', '{\"method\":\"facebook\"}', 1798142897022);
INSERT INTO `audit_entry` VALUES ('6b2d7bb10748545bb178a4c3', 'user-created', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bb106c20004f2e64d2d', '6b2d7ba40d83ac06453bcc36', NULL, '127.0.0.1', 'node', '{}', 1798142897116);
INSERT INTO `audit_entry` VALUES ('6b2d7bb109047e2e5e3e7fc6', 'login-success', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bb106c20004f2e64d2d', '6b2d7bb106c20004f2e64d2d', NULL, '127.0.0.1', 'node', '{\"method\":\"password\"}', 1798142897144);
INSERT INTO `audit_entry` VALUES ('6b2d7bb10a6c2c77083f49b2', 'password-reset-requested', '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bb106c20004f2e64d2d', NULL, NULL, '127.0.0.1', 'node', '{\"mailed\":true}', 1798142897166);
INSERT INTO `auth_factor` VALUES ('6b2d7ba8130eadf01a312eaf', '6b2d7ba8125cedb815157874', 'totp', 'Authenticator app', 'sSvgNaiXlHr5cbCcDVQj2UvjsoXzT3QhhnS46a9dKVkv+up94EjTSoOUFtDOCAzGq+oVpC4NiE264V5h', NULL, 0, NULL, 1798142888305);
INSERT INTO `auth_factor` VALUES ('6b2d7bad227bcf5f067f7887', '6b2d7bad17c22d1859206676', 'totp', 'Authenticator app', 'fBSPw3DP+4Mc9ew1Lnc0PGnhQti6mwSyjQLQ/lFPWFZ7U7Ehq11rvtLmcmHVpC1d8lB+pDPcjp/lk2Ki', NULL, 59938096, NULL, 1798142893551);
INSERT INTO `auth_factor` VALUES ('6b2d7bad3dce51c930b1b8d2', '6b2d7bad283d50293c92a4da', 'passkey', 'Passkey', 'fk7c6E4/vnhkGm9WK1Z/0KYU2D6c88U7u6Euos6jZixGxln4nHylhSfbqx8u1KiGoBLhCSx+a5Keicn1bCB/JQC5bSFe9uCvun17FTyrLpyKXbaTV1RJ2Bnhm3yB+favYEqTF17uIhSkD0iF7W032f50w2vk2gNplnf/UYw6bEO+zzZr64mYj2g6FXj+ln6J/qz37JpX/bMz92tM1TMtvn+sPIel5w2ZH04IXBIS5UE59djEITt6bEZcOgkedUjwXc0qh2OG/WBRESIYWGsj+m5JfiktbKaWfvWs8tom1bcLlYw0saTRrrTiKbs51NMs', '1a90d1e11342a0480081cb22bdd770fb524c311b974dee3b9f5a1bcf75901a38', 1, 1798142894041, 1798142893988);
INSERT INTO `identity` VALUES ('6b2d7ba40e66b527c95102e1', '6b2d7ba40d83ac06453bcc36', 'staff', 'email', 'root@hallpass.test', 'root@hallpass.test', NULL, 1, NULL, 1798142884230);
INSERT INTO `identity` VALUES ('6b2d7ba40eb32d4a9e5675c9', '6b2d7ba40d83ac06453bcc36', 'staff', 'username', 'admin', 'admin', NULL, 1, NULL, 1798142884236);
INSERT INTO `identity` VALUES ('6b2d7ba519c8220c7824d7d5', '6b2d7ba519af300f6b77ea68', '6b2d7ba514cbad58ee135b34', 'email', 'bcrypt@people.test', 'bcrypt@people.test', NULL, 1, 1798142885393, 1798142885412);
INSERT INTO `identity` VALUES ('6b2d7ba519c8220cadce84ab', '6b2d7ba519b99ed20e84986c', '6b2d7ba514cbad58ee135b34', 'email', 'argon2@people.test', 'argon2@people.test', NULL, 1, NULL, 1798142885412);
INSERT INTO `identity` VALUES ('6b2d7ba519c8220d41eae753', '6b2d7ba519b99ed2269af6bc', '6b2d7ba514cbad58ee135b34', 'email', 'pbkdf2@people.test', 'pbkdf2@people.test', NULL, 1, NULL, 1798142885412);
INSERT INTO `identity` VALUES ('6b2d7ba519cbaa8960e9b111', '6b2d7ba519ba3351dd39954f', '6b2d7ba514cbad58ee135b34', 'email', 'scrypt@people.test', 'scrypt@people.test', NULL, 1, NULL, 1798142885412);
INSERT INTO `identity` VALUES ('6b2d7ba519cd3e23870d9c28', '6b2d7ba519ba33521bedd68d', '6b2d7ba514cbad58ee135b34', 'email', 'prefix@people.test', 'prefix@people.test', NULL, 1, NULL, 1798142885412);
INSERT INTO `identity` VALUES ('6b2d7ba519cda6dbd81d189b', '6b2d7ba519ba3352ad08a17a', '6b2d7ba514cbad58ee135b34', 'email', 'suffix@people.test', 'suffix@people.test', NULL, 1, NULL, 1798142885412);
INSERT INTO `identity` VALUES ('6b2d7ba519cda6dc500be1e4', '6b2d7ba519bf8c707331ea90', '6b2d7ba514cbad58ee135b34', 'email', 'utf16@people.test', 'utf16@people.test', NULL, 1, NULL, 1798142885412);
INSERT INTO `identity` VALUES ('6b2d7ba519cf04f76ab7417a', '6b2d7ba519bf8c707b765ef4', '6b2d7ba514cbad58ee135b34', 'email', 'salted@people.test', 'salted@people.test', NULL, 1, NULL, 1798142885412);
INSERT INTO `identity` VALUES ('6b2d7ba51e6dd97e1b177c13', '6b2d7ba51e50d60e38be51ca', '6b2d7ba514cbad58ee135b34', 'email', 'freya@people.test', 'freya@people.test', NULL, 1, 1600000000000, 1798142885486);
INSERT INTO `identity` VALUES ('6b2d7ba51e6dd97e708f2c8b', '6b2d7ba51e50d60e38be51ca', '6b2d7ba514cbad58ee135b34', 'phone', '+351210000001', '+351210000001', NULL, 1, 1600000000000, 1798142885486);
INSERT INTO `identity` VALUES ('6b2d7ba51e6dd97e9ea6ac7d', '6b2d7ba51e50d60e38be51ca', '6b2d7ba514cbad58ee135b34', 'google', '108000000000000000007', '108000000000000000007', NULL, 1, 1798142885480, 1798142885486);
INSERT INTO `identity` VALUES ('6b2d7ba51e6dd97f855e5b68', '6b2d7ba51e6dd97d4ed4a6cf', '6b2d7ba514cbad58ee135b34', 'email', 'osk@people.test', 'osk@people.test', NULL, 1, NULL, 1798142885486);
INSERT INTO `identity` VALUES ('6b2d7ba5229a3bf842d5edae', '6b2d7ba5228403ba86133db2', '6b2d7ba514cbad58ee135b34', 'email', 'dov@people.test', 'dov@people.test', NULL, 1, 1517630706000, 1798142885553);
INSERT INTO `identity` VALUES ('6b2d7ba5229e90b17c6aeb1a', '6b2d7ba5229544aec740522b', '6b2d7ba514cbad58ee135b34', 'email', 'pia@people.test', 'pia@people.test', NULL, 1, NULL, 1798142885553);
INSERT INTO `identity` VALUES ('6b2d7ba5229e90b1fe9bca6a', '6b2d7ba5229544aec740522b', '6b2d7ba514cbad58ee135b34', 'github', '8812', '8812', NULL, 1, 1798142885546, 1798142885553);
INSERT INTO `identity` VALUES ('6b2d7ba81278d58808bc1eb4', '6b2d7ba8125cedb815157874', '6b2d7ba514cbad58ee135b34', 'email', 'tove@people.test', 'tove@people.test', NULL, 1, NULL, 1798142888295);
INSERT INTO `identity` VALUES ('6b2d7ba81a09175730d95ccf', '6b2d7ba8197b338960651601', '6b2d7ba50d7f2c81df562e75', 'email', 'asa@people.test', 'asa@people.test', NULL, 1, NULL, 1798142888416);
INSERT INTO `identity` VALUES ('6b2d7ba820c12ab5cf06104c', '6b2d7ba8197b338960651601', '6b2d7ba50d7f2c81df562e75', 'username', 'Åsa', 'åsa', NULL, 1, NULL, 1798142888525);
INSERT INTO `identity` VALUES ('6b2d7ba822eb1ea168f778c4', '6b2d7ba8197b338960651601', '6b2d7ba50d7f2c81df562e75', 'phone', '+12025550143', '+12025550143', 'Båd', 0, 1798142888587, 1798142888558);
INSERT INTO `identity` VALUES ('6b2d7ba82699e8e920921d4b', '6b2d7ba8262da3fef5aea64e', 'staff', 'email', 'sindri@staff.test', 'sindri@staff.test', NULL, 1, NULL, 1798142888617);
INSERT INTO `identity` VALUES ('6b2d7ba8310eb0e743e79b71', '6b2d7ba830e85dbae5b83f22', '6b2d7ba503a9eae090019796', 'clientId', 'Gate-7', 'Gate-7', NULL, 1, NULL, 1798142888784);
INSERT INTO `identity` VALUES ('6b2d7ba834096a65b0c8c585', '6b2d7ba833d0e55ef9c813b9', '6b2d7ba50d7f2c81df562e75', 'email', 'pending@people.test', 'pending@people.test', NULL, 1, NULL, 1798142888832);
INSERT INTO `identity` VALUES ('6b2d7ba8363c04c9d91c263e', '6b2d7ba8358a20888395ce8c', '6b2d7ba50d7f2c81df562e75', 'email', 'ivo@people.test', 'ivo@people.test', NULL, 1, NULL, 1798142888867);
INSERT INTO `identity` VALUES ('6b2d7ba83bb69f5a24e8d599', '6b2d7ba83b8d9233482aee7c', '6b2d7ba50d7f2c81df562e75', 'email', 'loki@people.test', 'loki@people.test', NULL, 1, NULL, 1798142888955);
INSERT INTO `identity` VALUES ('6b2d7ba9050d807e22f69958', '6b2d7ba9049e5b0eac117a41', '6b2d7ba50d7f2c81df562e75', 'email', 'dagny@people.test', 'dagny@people.test', NULL, 1, NULL, 1798142889080);
INSERT INTO `identity` VALUES ('6b2d7ba91a2fc5ed19b1bdd6', '6b2d7ba91975236856e699fd', '6b2d7ba50d7f2c81df562e75', 'email', 'bjarni@people.test', 'bjarni@people.test', NULL, 1, NULL, 1798142889418);
INSERT INTO `identity` VALUES ('6b2d7ba923197d03d8ff1709', '6b2d7ba922b7129a5cad43fd', '6b2d7ba50d7f2c81df562e75', 'email', 'liv@people.test', 'liv@people.test', NULL, 1, NULL, 1798142889561);
INSERT INTO `identity` VALUES ('6b2d7bad184616046e1390db', '6b2d7bad17c22d1859206676', '6b2d7ba50d7f2c81df562e75', 'email', 'tindra@people.test', 'tindra@people.test', NULL, 1, NULL, 1798142893388);
INSERT INTO `identity` VALUES ('6b2d7bad286a6a6bb6c4ce26', '6b2d7bad283d50293c92a4da', '6b2d7ba50d7f2c81df562e75', 'email', 'pauli@people.test', 'pauli@people.test', NULL, 1, NULL, 1798142893646);
INSERT INTO `identity` VALUES ('6b2d7bae049dabe513d20cb1', '6b2d7bae0479cc933f77f1a7', 'staff', 'email', 'oda@staff.test', 'oda@staff.test', NULL, 1, NULL, 1798142894073);
INSERT INTO `identity` VALUES ('6b2d7bae11ba8634ddb53c7b', '6b2d7bae116218893f235481', '6b2d7bae0bad78048fae1e7a', 'email', 'noor@orchard.test', 'noor@orchard.test', NULL, 1, NULL, 1798142894283);
INSERT INTO `identity` VALUES ('6b2d7bae1588760059953e62', '6b2d7bae1562489024a35574', '6b2d7bae0bad78048fae1e7a', 'email', 'emil@orchard.test', 'emil@orchard.test', NULL, 1, NULL, 1798142894344);
INSERT INTO `identity` VALUES ('6b2d7bae1bddeb2b3a026ad1', '6b2d7bae1bbbe758cee09c3c', 'staff', 'username', 'meter-reader', 'meter-reader', NULL, 1, NULL, 1798142894445);
INSERT INTO `identity` VALUES ('6b2d7bae1d2eba0fe64fbecd', '6b2d7bae1d0af4227ccaf5f8', '6b2d7bae1a0bf2669ac1d19c', 'clientId', 'meter-1', 'meter-1', NULL, 1, NULL, 1798142894466);
INSERT INTO `identity` VALUES ('6b2d7bae2d34e5cdd20891ca', '6b2d7bae2d0417c70afe44f5', '6b2d7bae2b1b5266273cb9d9', 'email', 'joao@horta.test', 'joao@horta.test', NULL, 1, NULL, 1798142894723);
INSERT INTO `identity` VALUES ('6b2d7bae310ddd45d5952363', '6b2d7bae30d656d82fd52078', '6b2d7bae2e9531831e31baeb', 'email', 'maja@people.test', 'maja@people.test', NULL, 1, NULL, 1798142894784);
INSERT INTO `identity` VALUES ('6b2d7baf00e90ad9fb846e5a', '6b2d7baf00bea9bcd3554654', '6b2d7ba50d7f2c81df562e75', 'email', 'roi@people.test', 'roi@people.test', NULL, 1, NULL, 1798142895014);
INSERT INTO `identity` VALUES ('6b2d7baf054aeaa3e669ddaf', '6b2d7baf00bea9bcd3554654', '6b2d7ba50d7f2c81df562e75', 'email', 'roi@harbour.test', 'roi@harbour.test', NULL, 0, NULL, 1798142895084);
INSERT INTO `identity` VALUES ('6b2d7bb01eebc8904a18372e', '6b2d7bb01e71b42f4a77ffd7', '6b2d7ba50d7f2c81df562e75', 'email', 'runa.google@people.test', 'runa.google@people.test', NULL, 1, 1798142896493, 1798142896494);
INSERT INTO `identity` VALUES ('6b2d7bb01f8d56c85747a89f', '6b2d7bb01e71b42f4a77ffd7', '6b2d7ba50d7f2c81df562e75', 'google', '7000000001', '7000000001', NULL, 1, 1798142896504, 1798142896504);
INSERT INTO `identity` VALUES ('6b2d7bb028141e9e1496073d', '6b2d7bb026f666092d4a67db', '6b2d7ba50d7f2c81df562e75', 'email', 'runa.linkedin@people.test', 'runa.linkedin@people.test', NULL, 1, 1798142896641, 1798142896641);
INSERT INTO `identity` VALUES ('6b2d7bb028465dfb46190f50', '6b2d7bb026f666092d4a67db', '6b2d7ba50d7f2c81df562e75', 'linkedin', '7000000002', '7000000002', NULL, 1, 1798142896644, 1798142896644);
INSERT INTO `identity` VALUES ('6b2d7bb02f3dfd2c85da4c10', '6b2d7bb02ec95e4280fe41b0', '6b2d7ba50d7f2c81df562e75', 'email', 'runa.x@people.test', 'runa.x@people.test', NULL, 1, 1798142896753, 1798142896755);
INSERT INTO `identity` VALUES ('6b2d7bb02f79c53bb93c8ae6', '6b2d7bb02ec95e4280fe41b0', '6b2d7ba50d7f2c81df562e75', 'x', '7000000003', '7000000003', NULL, 1, 1798142896759, 1798142896759);
INSERT INTO `identity` VALUES ('6b2d7bb038817462338c814e', '6b2d7bb038502a3dbf874cc0', '6b2d7ba50d7f2c81df562e75', 'email', 'runa.github@people.test', 'runa.github@people.test', NULL, 1, 1798142896904, 1798142896904);
INSERT INTO `identity` VALUES ('6b2d7bb038d0cc56b18bd962', '6b2d7bb038502a3dbf874cc0', '6b2d7ba50d7f2c81df562e75', 'github', '7000000004', '7000000004', NULL, 1, 1798142896909, 1798142896909);
INSERT INTO `identity` VALUES ('6b2d7bb03da57ffa6afbea38', '6b2d7bb03d74ebdd84bb3b2f', '6b2d7ba50d7f2c81df562e75', 'email', 'runa.facebook@people.test', 'runa.facebook@people.test', NULL, 1, NULL, 1798142896986);
INSERT INTO `identity` VALUES ('6b2d7bb03e0407fa9246f75e', '6b2d7bb03d74ebdd84bb3b2f', '6b2d7ba50d7f2c81df562e75', 'facebook', '7000000005', '7000000005', NULL, 1, 1798142896992, 1798142896992);
INSERT INTO `identity` VALUES ('6b2d7bb10718af5549276ee6', '6b2d7bb106c20004f2e64d2d', '6b2d7ba50d7f2c81df562e75', 'email', 'quinn@people.test', 'quinn@people.test', NULL, 1, NULL, 1798142897113);
INSERT INTO `installation` VALUES ('installation', 'haIuvY5zBnmSkQl83boZ3A5ZhHwHhe4GS5w7RZ3omtenQRq1hKGhEA==', 1798142883629);
INSERT INTO `login_failures` VALUES ('6b2d7ba83b8d9233482aee7c', 3, 1798143789057, 1798143789057);
INSERT INTO `membership` VALUES ('6b2d7ba91261dbc448d6d5ae', '6b2d7ba8197b338960651601');
INSERT INTO `migration` VALUES (1, 1797811200000, 'Core1797811200000');
INSERT INTO `oauth_record` VALUES ('0f6f34facd3240fc9f61cb2e55934f440709296781fb3fcbb71b91ff9718bfd4', '6b2d7bb0165fe53de41317c6', NULL, 'KhjYxWjlJW1sPCKNjcWLMGZPFKjzPrqcmYMtNHpjSNv/T5zi3Gv3TsCLNnfN4AqFlrfcUa7cQebU7W+Kb0imaCf11zrx8hplBkHJB8mnz/6I+V/3JhF52js2Rg6d86Gu27rGQ8q/eWhFZZl/V+VmbYzKEfozyfiiOTsr97XhspnoP7WVin6+1gWPNhf49zfzXEsh7h+AWCNPth3VfXSuj1uXdCgv9cnVSUlj/7QdafPTWWuueU0218avEcK3+2j8PjLlNTv+ARgLDfUAUwoZRf8Kp3RTRxjeGhQ2iAz11StfbDeBGz0OS2Tr7Hh1aMoIyClTMsFcQYZudnBTS7RVwupjKxFdTRBPYznjrlTuZmZ65jW273L9Doomcqz06RWxvvtFmlGnjNBllL4iKQ5r1UdkdHCK3fC60lY0JQgXnq463Te9nQedY7tUVW+wGOCDBhSNhS9GrVNffMQkUADpKcdgMinVNbEY96+xnHjC0hQK7K4O4XAtR5yxw2sPllJyxO8hAhSaSHujc+0qcxgejTPEzFrDVocF06yc+XmUjHjWqfK4rdmhFLu7y+G9/2tnQs1bqLOBv97uYY7OgCvtL4lkAUFDmzJN2ZKO4dhAJzh2zSC1gwrkYPlGQndtJM7bGmb+TAR5MHRPgzJTFtf02kLNJOi44woiNnR5eaVI5bWxIW675A==', NULL, 1798142956000);
INSERT INTO `oauth_record` VALUES ('2e436b435c9d32199d6358bd43bc7eef08ca91b3a80b8ba5615719cdae1b6fba', NULL, '6b2d7ba510d107e44209c064', 'R3QVuY2V1JiBus2aegH6rQ9LaQ03lD8rWpC/e+I3xVTE6kQPUqi+zlXzOKR9iETmf2XHFxOsu+c8zFEkhvScpw+0RXJPpOTbKH5b7ZDtFmkfn5Ru0AubH2qE71e5NZ79BgV7mxWqikIM3JPSvngsKJWwOWcIXQ6gpleocNyaemq5PYSi637ZxHW34SD81pCpfKauUObC7d/z7qmzXpDxedwgMD6VgG/BcyffxJ+nXHAIfCAQ', NULL, 1798143796000);
INSERT INTO `oauth_record` VALUES ('8277b7446cc39b17c65b2a41983363cf647b3d6e8a7640bf312cac99297c054f', '6b2d7bb00fd8ebfca013827e', NULL, '8WzGDDHJ48L3jER6tWzX4VmczWXmyYRDYXGDM3tHTxzIjK30jB1WTvoJK9OVbfvChLtxof2VzcCegPRoMxZZNFDRbmQMRRwm1auOy9xddgHPwFV0WOKLcDkLDZoB5WTvMml0hXA4iW+HAr66ZgmK/w5/rEHpJKJwKhHfsmOyPCIH3M8IgGNqx6hOPAKABmu6RkeriELyiHk9SGUqlWnjqzxQWeeFE3imRE8M9YSE9qBtHz85NcnvlZDad5IlqI8kd9cs5NQiSW4L2tgQSkXHW3ZJp5NOXRjVM65jOtMzic9BBMyQNjngFGIphLWq4qFVUznG3iBE/nEa658isDS0mliKR1lBFDkYOFSyW2dOY7lL3KlDhehrDv9qlDcUiN5RGE+tHSO1Nkd/cs1HZENAoHyl0zUQNpGCw5CUVP8hngaiJZTcdsiLH3rFPT3oIxOudo8tvU5zqujIRGNY3j4DCZk+t6KOz3ACJZUOn2xdrg==', NULL, 1798143796000);
INSERT INTO `oauth_record` VALUES ('af776be0bd2f981e22a5eeaf792b8d5df748cf3cdd86b0750035764a11ea45ae', '6b2d7bb00fd8ebfca013827e', NULL, 'spTydKO516gEVBnBTNmO0u2MzeDGmF5Jaf8QCfOfh4zlG6LuxmXPFN5cTwruPTcbrvwq4EopXNAApkWT24QE74gE3DVkPBcXWYLHGviT/NciUXqXglLaj8FOOT5QVHllDGs3l2ugXcVo8hbP5XjOXEMO4EjhYBDv8maLnvhLFuSdrql7I8/liE+HbiR7t2Rn0wX+k9PqAlDkuRxZNt3z0nDxOemxbCfzgnEl8CParjoNYKIIyOLI2Z4bGCS2Sggq33YIhA+CXqkDng/oZ2dBNmN7iSBlOep1wlPU5roFhxG+bp+kCRXZMoA6+D7/+rnxbcisIqGX00BZDtTdpUDTe60HOGGyeAgh/ikOcLs14gUJ13FkFSiFG03+eVpQs7QRvnH1UB9IBNh/Ktxn2kcLx1A65sE8HAlz1TOUhQYvRV6Z4i1hsAxW7bDGInZRQQtLsaKltKO8hyVrkLwevlg6W7UAmMQ4NuY0Wa7hiTBYphIP8GTk9W1gQnN+u1eK2tuqjnp7K3pKLFJTmqcEE/gL5NN3NlEqLmBC+yuVyfM6iIwJzLB1QnTcP0rRtSKk2WkEBvARTw==', NULL, 1798164496000);
INSERT INTO `oauth_record` VALUES ('b9463161df583bb6e0e767c19d4ca0f3e4b17a6d87c84a5102d74e42cc44de27', '6b2d7bb00fd8ebfca013827e', NULL, 'sBAODFZFRVQFW4KyJZSbpOutH539DyVx0ypp3xVCchFsKutK8y6z/xsUVuE59uFleqWEWZIeTOk0/xT41f+F5jXfX8kfAsKo4NATv5dYS2y+mP/nIEv3MEKTxn1iLqw8sWxR59du8q1kEBXEicmlntQdYumjZjjxbkc6CQ1ztifuisBDB4d/laa124qb2ieakmAo+i30KMqoFLbkEh0KeoUkLNrBkTUTyhsdejXTNUBnm/W5UZMHH5Ftww9RKvcNdMTiD5u9O/rSKvGnSRth4h7MZo78azLTGqOv2uOThZiRPHc7gJ6qXs/InfrKezzVvtz4MINXlIUdo757XuPmGOI7ErCAx2dsqCO4O5F365fZlui14fuA6nsIj1RTTB2rueuP/93e5wTjzh4oHzCok+HF3wHD/RHWfZXjqA2Dz9wKcwL+h2HP8dBHZGQDSRkI/ECee07rxgrw+Zjdconxgu0Q2NYxVZVDwdPQ5Q/Ny6cn/XACgRwitbzGULdL7fzAWA08P4vghZ3lxKaZvzNMTffyIfrXI0ic3RRXehq39XG8szNAkrhgqxX5BNydAoumt4QLXE/IZXF2+szfxECuwQjr6VQQISXT6/p1XUDVYGKuNUu3+JWu7Pv6N3Po1+JcpmkXIX4RtblfD4Z6mCXm9ohKq7a9E/WzHYfaajMuwdrBJLMnOA==', 1798142896338, 1798142956000);
INSERT INTO `one_time_token` VALUES ('0fea14fe1bcc9d9adfa60c40f858110fdd717f275e27f3dbc904ceb3c07d8dec', 'login', '6b2d7ba8197b338960651601', NULL, 0, 1798142890124, 1798142890098, 1798150090098);
INSERT INTO `one_time_token` VALUES ('4e6fb92bb22486e83f51182694e57c4f4e35602073ba8aefaf74df543f003dd9', 'verify', '6b2d7baf00bea9bcd3554654', '6b2d7baf054aeaa3e669ddaf', 0, NULL, 1798142895117, 1798146495117);
INSERT INTO `one_time_token` VALUES ('b2710c04311d8e8a318691c1de31d931ad689e89aed0a0a71c6e700a278c3e60', 'reset', '6b2d7baf00bea9bcd3554654', '6b2d7baf00e90ad9fb846e5a', 0, NULL, 1798142895293, 1798146495293);
INSERT INTO `one_time_token` VALUES ('eafe5889064d4272de93abbac8ad916552f56032d8cadd72ae0b4f67fe1c97d1', 'login', '6b2d7ba8197b338960651601', NULL, 0, NULL, 1798142890083, 1798150090083);
INSERT INTO `one_time_token` VALUES ('f41dc8a7ec120c1085ad40205d0b58337f5ead95bf3e0e95f565594496489714', 'reset', '6b2d7bb106c20004f2e64d2d', '6b2d7bb10718af5549276ee6', 0, NULL, 1798142897165, 1798146497165);
INSERT INTO `password` VALUES ('6b2d7ba40d83ac06453bcc36', 'bcrypt-hmac-sha256', '$2b$04$bXLQcKU6XwKibT/i9feJ1.Y6tRbi8ieCgTZXWg3SyIMw7O4B4oSNm', '6b2d7ba40f08d5701acbff94', 1798142884241, '6b2d7ba40f16c87896422f31', 1, 1, 1798142884241, NULL, NULL, 1798142884241, NULL);
INSERT INTO `password` VALUES ('6b2d7ba519af300f6b77ea68', 'bcrypt', '2mwHlZMzNxwk5M5IHFYltIy1mK6qxWEoAp7Xhp0nRfv8Luo9PIjXyUqAxvH/3F9yOk/AhxUWv9RrDzjeWtbyZWcMaufcSE0hCSkPeSyBY0JCN2hY+KuCm2FsNixxPUvQQMVrcTqaHPAARpQ2U88b0EaL4qVc', '6b2d7ba519d05de0e5b5e49b', 1798142885413, '6b2d7ba519d05de0e5b5e49b', 1, 1, 1798142885413, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142885413, NULL);
INSERT INTO `password` VALUES ('6b2d7ba519b99ed20e84986c', 'argon2', '5PqSi2eFyxFToyswTnpiotawGmBjfMiL+RiWeC0zAjkiKL/cNBry6LaH/2wNBdVcmr+QHJdzvayeAVpbg+YnDgtbAtJYyuzOFMU8jb45efqCMMCjNJiTZIRg5V2VxAh/gXYG42QKG93Ma39rYYYjrtkcakZ+nahLD7dqJZombWJVxR5lW5wiHYRg0NA6P1Jbs0s8Hxz9WA==', '6b2d7ba519d97fe79258bc1b', 1798142885413, '6b2d7ba519d97fe79258bc1b', 1, 1, 1798142885413, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142885413, NULL);
INSERT INTO `password` VALUES ('6b2d7ba519b99ed2269af6bc', 'pbkdf2', '1dnCdDxeE3J56EgmKmrJOKneCOeiGJpCfSsQvKC3KJDnUSdAIgXWiHGZ0rmqaZFwcR//XfVgoWbcanhBBRTpgl4KGmIuTA5pieXrEC0Hk3vuUyHZU0IHh5DQ1zBNa3cNjzagU9OBl+9OiouyaKyz/AjwMF7Z9eDzfqNkcZtuPuZXN1FLEduncKLiz94+cwtU2i7XjxOcCUrJP3t/usHVTwMul9A0e/+auH363Ij4BhJym5wq5FeR8EtTy/QkP/y+7vP6zriARcjipeDgCaQtMf7Nuw==', '6b2d7ba519dd985e0e07fb55', 1798142885413, '6b2d7ba519dd985e0e07fb55', 1, 1, 1798142885413, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142885413, NULL);
INSERT INTO `password` VALUES ('6b2d7ba519ba3351dd39954f', 'scrypt', 'MGm1rqXKNcii+/QZfijsNVmcOhlEbIAVPjpxRHdv8osrHJVMXYYSz+YILZ83xEXNLjSoxEoTeRbPrW0vKYdk6N50JiiZLzO4/J/1ofzLa+cHbUwDuTr04rgk+fyJbAxz5rYLl1tGfnAom1uF7mZIujVnulRLReKl5oZV1G8bwuMd6r8EHb+Aa8OjG26iuLcIgoE8BO5poK91pAY8HoqgOus=', '6b2d7ba519dd985eced800f7', 1798142885413, '6b2d7ba519dd985eced800f7', 1, 1, 1798142885413, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142885413, NULL);
INSERT INTO `password` VALUES ('6b2d7ba519ba33521bedd68d', 'digest', '91kHtFaZd6VJD/837MGK5LcTyuPLLSjUeLmOH/vlzDwRy4AYIcqJV4JZQK3KWm+N5qBNOB1Jo2lYxoWd5jYNKmO/c/NuhZrtNSn7u+/US9OuTctOphUJYYBRfHJxXwckkLAQmzOVjay+3zVCthdC+jBoOAVmNtkxyRHYLCQgBXzdDSS81VG+2OsakgPj0+Gahcaw7i9/lRp7', '6b2d7ba519dd985f58e60531', 1798142885413, '6b2d7ba519dd985f58e60531', 1, 1, 1798142885413, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142885413, NULL);
INSERT INTO `password` VALUES ('6b2d7ba519ba3352ad08a17a', 'digest', 'HGrpuGM8nmMhTwzBqwJPxpQMAHQMJsCdx7Z+lxUJg5vbiuw2sCd8EGwzfLoGN8NtcEjrZI5nU99mGHgDe3cgDL1SmLqck6cqx6s6WIfLop65OxbdmmJU8k3E1U8vQNH3HpQAJ59yai79TzA4aYv1PF5xZdc=', '6b2d7ba519dd98603a0db348', 1798142885413, '6b2d7ba519dd98603a0db348', 1, 1, 1798142885413, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142885413, NULL);
INSERT INTO `password` VALUES ('6b2d7ba519bf8c707331ea90', 'digest', 'iuwX01DdFEi64znt8NE0YcXvznfjLi4zuNQtGH+8JpsGH1Q3tmlZdKEmI5d78R+76OMYKmcW0bkcfn9mNdDl4NIKlWHbYgYjeKIVlVormQdDHMyTTIYodQnNd6n4uTtaqdTXayxJtiKrZ7YI6ZWiB58e61x6Z3fr4BR338tpqqpKBaZn', '6b2d7ba519dd986102d571b3', 1798142885413, '6b2d7ba519dd986102d571b3', 1, 1, 1798142885413, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142885413, NULL);
INSERT INTO `password` VALUES ('6b2d7ba519bf8c707b765ef4', 'bcrypt', 'oALWmgnEOibjcUEra5BbBD9CEzbrAVqtafHp9jc0oR21jXwjVfWIg1KfaPBj1eFjeceXjq4jF7xek5nZkaNXr05dbePeRo5sY/sMgAU6j0F3T/uSG8Nmv2dfaUG3bljMOxNtken5475287TOZCmcDRtkRgowSnlrQ1GzyauqyKffXYAN6Qe4', '6b2d7ba519dd98614337990d', 1798142885413, '6b2d7ba519dd98614337990d', 1, 1, 1798142885413, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142885413, NULL);
INSERT INTO `password` VALUES ('6b2d7ba51e50d60e38be51ca', 'firebase-scrypt', 'P5+d4NstRL4S6u4KN0psx4lD9Ep1X2D1KL24sC3SXMkdrkioHb2q/0asDbV7vF2iOGivdRG/dvj4UFcyx7EWoh8lCmqsg85YBWWSZ1LG9x9W0HjdRDyaINUqLHQvJVkpWOAQYkJQCHsKhwRpoJcsyFxGle/yvbTQWrbiTOK6u+vV+8obEVJDbR6w3FlRBXkgYJvDly2tkt5Bo6kx+sFc9pR0kWHZsGI9J85Pf7eav0AnPNmwPJykZAkuUNVC1FuJYSrjGKmUXEVpg7T5ZGfENMOY6ks07dr1AmA2T9GUkyPizha1APlOumXlMHlJ3k5Ox7v8nW5/tBeWFLgE6VidCTlG6fXTA0CpynW5+SaxLZ742KCWbii+P7SDSMfSGvCL0cfAeVo9yj1MdoAM4neqfDNTImqS8i3lwEHnFUYcnZKaDvU7z/BdTUVSzOkkO18SAaTEeKu6gOen', '6b2d7ba51e7750f911d6c695', 1798142885487, '6b2d7ba51e7750f911d6c695', 1, 1, 1798142885487, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142885487, NULL);
INSERT INTO `password` VALUES ('6b2d7ba51e6dd97d4ed4a6cf', 'firebase-scrypt', 'Bsq4ayJGc16msBQgftOkRPd54PS1KOKWpuAdohy0g0UHNu5Al5GpEBxYiDkDgiie3sYWqQsl5H+zTg+zLxx+lCOzHYuRrVIoYXLlh9O1m8LPmL/bWlnP7ROKHj+dwyRc7Ki/IKjZ82cCzmAHSprMYNwocF5KV+Wuc6YgNOBtUd71CWIsP/WTe1LAvGeDEm0d6ZRzDlfFCKemEdk2MVksT188/moTpoOwGCQ7Y4gtrw5Y01Ds2MzDjTdJwHkyuAGjIalocfqFKqgNVbm6zbXcuEdMQbYy4Oe+5BOSTZYYI+VU6lXnjmxtVF+Ap5qdF3pZbThQqTOtElzVaAHLO4LkCIxxwRHzMleNWFdtpsvU1DzyXGUdH/p8TFnCsKS8x28Ig8+5/bIakLejlRhdwY1eQzIDBWoxTcGe5846ANguaTs+13U6Vc4L4scVr+9o8avcbCq55fm+HiDv', '6b2d7ba51e7750f9420f9f42', 1798142885487, '6b2d7ba51e7750f9420f9f42', 1, 1, 1798142885487, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142885487, NULL);
INSERT INTO `password` VALUES ('6b2d7ba5228403ba86133db2', 'bcrypt', '6HNQJ+teU5+eUTLmCQ3dcI0pkpszZ1Ui4kvVeGm7Ssu7aRiB/+y2NX/5mS97wsveGpOUk5Ob/jre6IOF0ekqePy7Pwu3bGCBr9bhbiUOHO79PAqe/lZOtGrSnH+q+Zy+ArvHc4gkyK8g95T+jwoMJR6LfXNyV+bbbaLoCENTfs82Wftx6ygES/awcZcMrOxNVEuIk0I69CTPDfOeVbOUPgNEafLWinRkTxhIwdi70RhVidgXrPzdmAcTYVwK5y2bPwWKorYTSrwgV9PkScL4tGrwxTm4WwwNcVis3YWosITG', '6b2d7ba5229e90b2f444aab2', 1798142885553, '6b2d7ba5229e90b2f444aab2', 1, 1, 1798142885553, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142885553, NULL);
INSERT INTO `password` VALUES ('6b2d7ba8125cedb815157874', 'bcrypt', 'TMpi0w8+oY8ddzHBiY3Jv/ew4cdOJbBjNm1sjE5DYcRKTrr8yleA9PpcnVnbct1yo+TESM7hmyY5QOHXgdZ4pwAxgqyM7RSOm/rLPaObSjpEOyYLRynCVSYJket619LLkZScXfNJAfE+T7R2UOXs7+hc+ZOr', '6b2d7ba812a59969ed8162f8', 1798142888298, '6b2d7ba812a59969ed8162f8', 1, 1, 1798142888298, NULL, NULL, 1798142888298, NULL);
INSERT INTO `password` VALUES ('6b2d7ba8197b338960651601', 'bcrypt-hmac-sha256', '$2b$04$ASQQsconBk0q6VXN3s.nqekb/bIliyG.9aBw4H2HSk3qaXVzkVrxK', '6b2d7ba81a2ecaf2133890f1', 1798142888418, '6b2d7ba81a2ecaf21d924dbf', 1, 1, 1798142888418, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142888418, NULL);
INSERT INTO `password` VALUES ('6b2d7ba8262da3fef5aea64e', 'bcrypt-hmac-sha256', '$2b$04$kIV0CWeOgXTpKUja6zKEM.wUH2GcR2/QpVGPd.PedmMCxJUQx5mde', '6b2d7ba826c2c8204cb4ec27', 1798142888620, '6b2d7ba826c3f0e26946b222', 1, 1, 1798142888620, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142888620, NULL);
INSERT INTO `password` VALUES ('6b2d7ba833d0e55ef9c813b9', 'bcrypt-hmac-sha256', '$2b$04$Ln113zFGjB0qauU5xvZpkOCoRLeaTmIX9P/7w7I70D1tGTqQIuzye', '6b2d7ba83410832bfb6e7ea8', 1798142888833, '6b2d7ba834120616ce7ab9b9', 1, 1, 1798142888833, NULL, NULL, 1798142888833, NULL);
INSERT INTO `password` VALUES ('6b2d7ba8358a20888395ce8c', 'bcrypt-hmac-sha256', '$2b$04$qNemkw26plCdc3LsPubq2OLvCSCxkNiMmhEb2VC15vId1VjkpxVRS', '6b2d7ba83643ba34e059e7bd', 1798142888868, '6b2d7ba83643ba354e272f7f', 1, 1, 1798142888868, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142888868, NULL);
INSERT INTO `password` VALUES ('6b2d7ba83b8d9233482aee7c', 'bcrypt-hmac-sha256', '$2b$04$tsSlVo1el0yXD/11c8W7fenUHzgveV7cgQ2hSwJAWF7VEtAhXJErO', '6b2d7ba83bc80dbebe50a260', 1798142888956, '6b2d7ba83bc80dbf383295b8', 1, 1, 1798142888956, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142888956, NULL);
INSERT INTO `password` VALUES ('6b2d7ba9049e5b0eac117a41', 'bcrypt-hmac-sha256', '$2b$04$z.1ULl/yLOFCF7DABzZHSO7sv1NPKKyfxG2LQJqWKuqveZr0eW8Ve', '6b2d7ba905d419690e5c546c', 1798142889093, '6b2d7ba905db1ac81cc9b014', 0, 2, 1798142889181, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142889093, 4076283967000);
INSERT INTO `password` VALUES ('6b2d7ba91975236856e699fd', 'bcrypt-hmac-sha256', '$2b$04$npOAld51Y4jkfWfBA9l4aOTdAWEqZogTc.cDBIddFjMhOci.G5pC.', '6b2d7ba91a305905f2dc0533', 1798142889419, '6b2d7ba91a3ab2805c545ce9', 1, 1, 1798142889419, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142889419, NULL);
INSERT INTO `password` VALUES ('6b2d7ba922b7129a5cad43fd', 'bcrypt-hmac-sha256', '$2b$04$ca301JhHCVugqdoGFW9Ta.XXXF8uJnCwvPLRZyEIh/.YPmpRDyGYq', '6b2d7ba9233a1bce89f8eea9', 1798142889563, '6b2d7ba9233a1bcf01791857', 1, 1, 1798142889563, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142889563, NULL);
INSERT INTO `password` VALUES ('6b2d7bad17c22d1859206676', 'bcrypt-hmac-sha256', '$2b$04$h6iByhNDKPIOGYJeRl9MsOpcGZOXKBkyGZ9r8W5ThZdNewpBO3wS2', '6b2d7bad185d11558e462d81', 1798142893389, '6b2d7bad185d11568ceea538', 1, 1, 1798142893389, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142893389, NULL);
INSERT INTO `password` VALUES ('6b2d7bad283d50293c92a4da', 'bcrypt-hmac-sha256', '$2b$04$zmORbcwLYNe9oQdLN4aZk.tKkOmomoIyVpBNHn7uNLAEU7XYcbPnW', '6b2d7bad28850600026feedc', 1798142893648, '6b2d7bad28850ef9a667925b', 1, 1, 1798142893648, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142893648, NULL);
INSERT INTO `password` VALUES ('6b2d7bae0479cc933f77f1a7', 'bcrypt-hmac-sha256', '$2b$04$Ib43jfcCBHkmrS0j5qYCaOssylv2MGIpk9YMa1hnpHzLgzDLO8B8K', '6b2d7bae04affd1b5d977b26', 1798142894074, '6b2d7bae04affd1be7ffd7db', 1, 1, 1798142894074, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142894074, NULL);
INSERT INTO `password` VALUES ('6b2d7bae116218893f235481', 'bcrypt-hmac-sha256', '$2b$04$vOdw1AQqArM9ckr6AUWDUONTHpGpNRcI/paVpwrzDqnocqHqcxL4a', '6b2d7bae11cad2a355efa862', 1798142894284, '6b2d7bae11cad2a35c97e307', 1, 1, 1798142894284, '6b2d7bae0bad7804876b4aa4', '6b2d7bae0bad7804876b4aa4', 1798142894284, NULL);
INSERT INTO `password` VALUES ('6b2d7bae1562489024a35574', 'bcrypt-hmac-sha256', '$2b$04$gUP1CSlvi445L9UUVUYLMOK55hkMuPeLJlAaAEAC53eqE0B7LaFE6', '6b2d7bae15c778002338cae9', 1798142894348, '6b2d7bae15cd37eed1800081', 1, 1, 1798142894348, '6b2d7bae0bad7804876b4aa4', '6b2d7bae0bad7804876b4aa4', 1798142894348, NULL);
INSERT INTO `password` VALUES ('6b2d7bae1bbbe758cee09c3c', 'bcrypt-hmac-sha256', '$2b$04$THMU5zx1fzMksV8ev7SvLek.XW8tGzT7micjLgoAL8K65EsWOAnl6', '6b2d7bae1eebddcbb40f2b71', 1798142894494, '6b2d7bae1eebddcbe5837189', 1, 1, 1798142894494, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142894494, NULL);
INSERT INTO `password` VALUES ('6b2d7bae2d0417c70afe44f5', 'bcrypt-hmac-sha256', '$2b$04$IMDSd3a6MJMctG8k/7k1VeTlKuvSFv7leiwCDcfx7AETt9I2CALta', '6b2d7bae2d48a55cc5f121ff', 1798142894724, '6b2d7bae2d48a55d0f358376', 1, 1, 1798142894724, '6b2d7bae2b1b5265a3364411', '6b2d7bae2b1b5265a3364411', 1798142894724, NULL);
INSERT INTO `password` VALUES ('6b2d7bae30d656d82fd52078', 'bcrypt-hmac-sha256', '$2b$04$YGXs1rXq3rvF88fidG5bTutdvI3EqCz3DaYje.KtTtXZkmT7oeDWW', '6b2d7bae311c91a960aef9fd', 1798142894785, '6b2d7bae311c91aa505d2663', 1, 1, 1798142894785, NULL, NULL, 1798142894785, NULL);
INSERT INTO `password` VALUES ('6b2d7baf00bea9bcd3554654', 'bcrypt-hmac-sha256', '$2b$04$fcs8qJUr2mUDJzu1QmU9FeJ.EO7sbu.sviz4ecrRk6nEmvIDjd0BC', '6b2d7baf00fb59fca272c8c8', 1798142895015, '6b2d7baf00fb59fce5762aa3', 1, 1, 1798142895015, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142895015, NULL);
INSERT INTO `password` VALUES ('6b2d7bb106c20004f2e64d2d', 'bcrypt-hmac-sha256', '$2b$04$qWLpwMI/RiR.5hZA6KuoB.VirIg.n6koDstkEd1eRTTQ3AiESPIBS', '6b2d7bb107363b9630decbf6', 1798142897115, '6b2d7bb107363b96b8189f62', 1, 1, 1798142897115, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 1798142897115, NULL);
INSERT INTO `pool` VALUES ('6b2d7ba3390c3f7a685e6d46', 1, 1798142883918, 1798142883918, '6b2d7ba3390c3f7a685e6d46', 'staff', '{\"minLength\":8,\"maxLength\":128,\"refuseCommon\":true}', 0);
INSERT INTO `pool` VALUES ('6b2d7ba503a9eae090019796', 1, 1798142885070, 1798142885070, '6b2d7ba503a9eae090019796', 'staff', '{\"minLength\":8,\"maxLength\":128,\"refuseCommon\":true}', 0);
INSERT INTO `pool` VALUES ('6b2d7ba5067c83aaafd818de', 1, 1798142885106, 1798142885106, '6b2d7ba5067c83aaafd818de', 'staff', '{\"minLength\":8,\"maxLength\":128,\"refuseCommon\":true}', 0);
INSERT INTO `pool` VALUES ('6b2d7ba50d7f2c81df562e75', 2, 1798142885215, 1798142885254, '6b2d7ba503a9eae090019796', 'app', '{\"minLength\":10,\"maxLength\":128,\"refuseCommon\":true}', 0);
INSERT INTO `pool` VALUES ('6b2d7ba514cbad58ee135b34', 1, 1798142885332, 1798142885332, '6b2d7ba503a9eae090019796', 'app', '{\"minLength\":8,\"maxLength\":128,\"refuseCommon\":false}', 0);
INSERT INTO `pool` VALUES ('6b2d7bae091fe5ba7943969b', 1, 1798142894155, 1798142894155, '6b2d7bae091fe5ba7943969b', 'staff', '{\"minLength\":8,\"maxLength\":128,\"refuseCommon\":true}', 0);
INSERT INTO `pool` VALUES ('6b2d7bae0bad78048fae1e7a', 1, 1798142894186, 1798142894186, '6b2d7bae091fe5ba7943969b', 'app', '{\"minLength\":8,\"maxLength\":30,\"refuseCommon\":false}', 0);
INSERT INTO `pool` VALUES ('6b2d7bae1a0bf2669ac1d19c', 1, 1798142894417, 1798142894417, '6b2d7bae1a0bf2669ac1d19c', 'staff', '{\"minLength\":8,\"maxLength\":128,\"refuseCommon\":true}', 0);
INSERT INTO `pool` VALUES ('6b2d7bae29c1c197e490d9fb', 1, 1798142894670, 1798142894670, '6b2d7bae29c1c197e490d9fb', 'staff', '{\"minLength\":8,\"maxLength\":128,\"refuseCommon\":true}', 0);
INSERT INTO `pool` VALUES ('6b2d7bae2b1b5266273cb9d9', 1, 1798142894689, 1798142894689, '6b2d7bae29c1c197e490d9fb', 'app', '{\"minLength\":6,\"maxLength\":128,\"refuseCommon\":false}', 0);
INSERT INTO `pool` VALUES ('6b2d7bae2e9531831e31baeb', 1, 1798142894745, 1798142894745, '6b2d7ba503a9eae090019796', 'app', '{\"minLength\":8,\"maxLength\":128,\"refuseCommon\":false}', 0);
INSERT INTO `provider_link` VALUES ('6b2d7ba51e6dd97e9ea6ac7d', 'TYqrqwv7Ma96FJ/vyB/y9HhDZ7dkaGJlZJyPmpCkyJGB4fS60j5wfaSa0/Inw+qOb+Wg4XnbtMnuDaDK+WqJ7w4F4L4zhogjQecfVfMXJtCPV27SQ/GgGknd6ZPbh8ZjsVjKO+wokD8AdzlqBHLUGrCQGZxdzRo6RfLtLk3boPpAFo62zuSyFMAwXNhafdsCsRb7d/09dX+m9yeepg==');
INSERT INTO `provider_link` VALUES ('6b2d7ba5229e90b1fe9bca6a', 'AtjIlSOSef5CLTyQ8lj+qGGbiQoTpsylDd8xteSKiGjWlmySE/WP8sSInK+QSHXRzKtYA2h1CgH05lcHh/lDu+Aa61tYCfXMAjr9y4xu2tsIHTip4SmRohpHi5jI8XjtcwhJKat+kI6D3cxUSNsstA+wRiVY94ODxZWPmNVaR0KrSxM3KQHZdmjIlmM=');
INSERT INTO `provider_link` VALUES ('6b2d7bb01f8d56c85747a89f', 'kOoHyzhrej+dKUgtyAEYVXKA7f1WRWs3avxBZbVxm25qAgBYD9oKWhvL2Yhzumk5bXL3sCUdqDgLM6NCUP0MlCGRv98kFtbxYxfTRIHlJjEqjfL7q7TNQsSXmt44vrBCFuN02l5Dk1J8H7AjpTPdkqPyWp+jwfXukinT34+LlF+S1g7ZhFrzymc5168cJ7N+zqPiBjk7pj5JU5YPUD7vjtq8OAPjIJsjfpIschhD+G900cKHepXQNXQ8Nb/3GAjn7vL5tOi7q4jrC0lT49wHDp39wfCclPCwAE+BWioRF4GScFPGm+LXEIMZ6VTDEksCZI1akU8Lw1WJE+HUrnsRDOzUgNuohB4k0ppLjEA0bhTW6ZyYOdZ9OBcX8E7WGdhwX6Fi1JFsQMjpHqF+gksihXDU9xuVXUKdMWFmrJnO/umLMoLr/KPe1G+b2kWCV36KDLgNytIVQqTuj+Mb7yPJFJh33TKnPk1kDM0HYOfK9hR9y/oiTFTlTvvXeWh0QGoDZYF8mnFuvIce0pEPl6wP+QivIQBBHZ+g83MGRJjD0R61X+V5e/AYBI0IEYl2N3eWkREMxfrWFndCs8WWdAE4X65LruN2Glt/tQVP6rs3jQtu7w==');
INSERT INTO `provider_link` VALUES ('6b2d7bb028465dfb46190f50', 'YOIwMyz8KKvFFpv5cdSp7MgI7tviD75mR3J89nr32C0giT8sVKQzq7+FCLHf4ogzzX1XSPsmg7t2ukerb1eYNYVpaKLJdoDQslsIrEeg8Wl9WpwPbCEPEIaRUpylLOqJS3M4EH88d8325WbLd3NTocFVb75k7sFX/Ol4opgEngMH7jk7SeW/A2TrKoy/TZQnXNf9VkywAxauBU5LK8JmABHBd+7PC8lT3Kj2cjU3cnPuI3k6pvyIgV+vqqfv6LoChDLeoStHngAzYHfkbInax9PTHYc+pDECqlSl3utF+e+TX/Ccd7fn4EcyxMnACONXYDUOL8f0+la5HEdpJXRI52i5OrinC+NcC5do9/BPoACmgTOnzR31sEcj3mFHMlhtWpIOqfvcadBYXdm4QDc7gaE8PCNjCalNGMpQOGLXvqqpk8df3pRxIMgFzNPfRKZ63qjepRoVJ5leXENUKMtle3zV1aZKbRH7Ud9Q4tmnKT0rAm11wqsE3WrAXwN7R3j+G08/IC/54Y1m41bvPULGgnM7e28zzvHiaKRvkUt1j7pSnoZ0x+x4rHGrw8XvAtE4j9wJ3u8gjH0rBSp0v0/d6hllKtCshkFk/N7QE7ClRnHnLbIrzbsM3BVt6PZYsu4ROmn7WC20cGnq+7mSZfV8ToA=');
INSERT INTO `provider_link` VALUES ('6b2d7bb02f79c53bb93c8ae6', 'DxBAjtrJ8dZVhnAVOE8RS4cDhnEaofOPxCF/lVzA8UCYKmqXhJYcyCUzYwQbzYXyyRLaFHTfxhYeAQ/WfDMwD767Jf18r7Zf0+ccInXM1npo+HpZG6vN5g2eDMPjU6mNVdTl2ngbF5TWN5HGZ5Enl3U87s7fQ6TYVnL+7eeuCdHf8ELtg2q0MfzQzmlpUEH1dnb2icApIHjLPJXSxS+w3KZoLoMTk+pZSM+DaX70jWZcWmjijQltZ7x+boJ6/dVOhR7gqpNO+bTZ4biC22+EchMgoeU4B5Me+s5BEKBv37Gc4u53A6jYLRKz4LBYpOPWEG9HsFlHOqEFwGAhZa8bykTMyfxM6ATFrOBum98zha035fP8Cd/n/cfwPrQ2Hj+92QeUpjTXV+6nHjw/B1rKMiLSB61FkWvVdKJxfvWy0oamsg+RczcYujkO5NtjTu0S5HaYu+gicJP7aCQe7cSpS+AVYPFr4auoJevYmge4OLyI');
INSERT INTO `provider_link` VALUES ('6b2d7bb038d0cc56b18bd962', 'SvLZyAcXvS5zsnWM10UXR51QJyPXNGYkAWiM8CfNxR/vrj4v9hYCAynw22hgi2+5Z7noR9/41Kci1IOOx5FsfRUY61+mummVDPeg8fCo8LV5sOE3HP7RxhX7wK/1nhRevYqb8EgLfo2fYHZRUozuaERo4m/fFD7B+u471jVGyunWROVyvpf5HSS04woBr9pcSFEGzPS8i5V8VkSXhDMd8tcAB3eJfaGAzW27pfGjhm/wYbaoE6XNF4lb4PWUBPisgp4fWUD9RC2ZEp0kje0bj3KGX+wuTzhFt7UMT6hnxB61hd/Kdxk/UIyJCJ2ZUrafXPAgkComxAmmXkWyZoEsgaaYOAxFg/9ebCeptmyNHYZkt4Pevqx9mcYQEaDhujGgsLtr9pbPbLE56PMPIDwG84+bcH0//b6HQ+roui5y1PVB3W3+A72UUerTQFVZbDOfE9Z2Sy7caBqgt51xPhlYXEw+Ztt2T5vhL0S7B7NzlZTiNG6rQxuhknXI/vhvHfO+v3DwYfNT1WnyxrcikHPmNcMqjmEWybF2dVk5l7Cui4gvknYqgANvPbfsGuWXYdnBTcnckbE44DJG6teBu7Azy8s7n58WB/9N7MC/aswXE8rI/kGmch0r4cNyAhOq');
INSERT INTO `provider_link` VALUES ('6b2d7bb03e0407fa9246f75e', 'w4QBWFgwH/61Rz0rkE/LGwzk+lFvir1OsjztuEOQxRhgOeBS/x/uSHFToADkbF1+tq50Ih+sZs5cBJLGgNmVsRV7I3AjISW4UImcqocmh5UuGnW1JSiIFa3pjZ+JaBrZiNGiFIOKy0T2+hRZws77OSvW/hB3MLDJtdGVl8Sha/SRL4V0BR988E+AQ1u2z+eK3dta5nQ5SFuICA9OeZe0DbMbxSqFM59fmHgXKpvuMsCErlz0xM6rQKd0JwRvKgLBn6dVSREiYQmdzzU+LBOsE1OlhqETtd7sbBbzA0To8heTe6S8iosvmJ8OzxFN3jfVIOIcX6NGSWIw15Q03dHgUR7NdGkgCibOG/AYa60bTz8eTd8VZvVSLNhf5IfapT0XASgIzWO/kUxJTduUPaYt4VCVKR7p0CK9eTQOTSZy8zXiQTOGR3h2PCw/LFFhUXauWGgxBkerac9Hp4OyVOvjRFJnVZ5v0YQzjCJqhA870qXPdz5PZRADHsi4IrHJAziFQjHay5aIWZiCsG36RBCoYlX9uaR8vXEM5r/ULpJP242OrWM5Wa/25bv5oyx/6+/DjEVeVGx88DvptkJk0wjo5IwjBUUF6FN/2Qu3e9mVhhn7XW6NYlsjBGcDbFXjMS+Gr0R14Havej4P+q6rpNJrrhKRa+Plr3E=');
INSERT INTO `queued_mail` VALUES ('6b2d7bb10a60da7ea6667af0', '91sBQdgaeZr9xBqBs2lZT0oqdF/7XUHLP6OKDlvZ4Ag/Hgt0T4yTVf6uI1/x/YTPoXSMVP6nfCLIpi5F31NUXtpMs3ssDBe6Mmbe/TxLnAmK3s+sksO4+qUW55c1Ku0gJDE1zt0bytssmvCZJmaQUDmI36QxEmoSPK50Zb6ervBzx6SorwrGl/551/bMIGCAbJcOM70CZPGqIx64p92bud5p0e7EPPZw6viRbSM+iRFJSheeWczMnjz/ym1HCkzSSb3lm/ktdPnh6fmEjMmlYFEqlPaE0Gem3YkQHIXYtSvda5o/VQ9iuKbgWd7E3suDayzJfv6VaNi8ZPjNdC+V+FDCfZWPC8wfx9ldOmBP5Apn0TGqHiFP+PWbuA8uAUeB/lZ4h9uuXRNM/h5MiHKIE7qLiBfljqbXp7gvYmyV9o894Yj4JuMP6TcWNTE5iBdx2xEmK6zZPXPOrBgYewhuPTWXnUY0JJgwc7vHdlGg', 1, 1798142898185, 1798142897166);
INSERT INTO `recovery_code` VALUES ('07d54f499273384c50579a4967b878bbff7a8665e41adf785779627699589f12', '6b2d7bad17c22d1859206676');
INSERT INTO `recovery_code` VALUES ('0932d83a1a078b89c782c659981028857ebfddb27afe9bce575bbb50a67bfc10', '6b2d7bad17c22d1859206676');
INSERT INTO `recovery_code` VALUES ('26b1445409b00b3c5db0ab293216600765fedc70179adb5deb32999a1403645d', '6b2d7bad17c22d1859206676');
INSERT INTO `recovery_code` VALUES ('2eada31d3879b759e2258142a9b9ca9299f1ee980f1a4cf9d006ac813dba48a3', '6b2d7bad17c22d1859206676');
INSERT INTO `recovery_code` VALUES ('376ead4c61b87bc2e1dac17e958c93de0546750de38559e3c73b42cc15762963', '6b2d7bad17c22d1859206676');
INSERT INTO `recovery_code` VALUES ('436adbb2a196fad98d0dcc5da33b907b27b0014e1af2d09fda42407a1a3b91e0', '6b2d7bad17c22d1859206676');
INSERT INTO `recovery_code` VALUES ('464f5c82e6bdf3b74638bce53f0c4718defad6fa6d4e00ae1d18a1ef6abd1996', '6b2d7bad17c22d1859206676');
INSERT INTO `recovery_code` VALUES ('607f7c46717de8e7fb903d2d6d214972ef1e80e8aff5d6a0ef292fde9504c48b', '6b2d7bad283d50293c92a4da');
INSERT INTO `recovery_code` VALUES ('6af0ccf35be88df3a21b07f44e93405e407efa1a6ed90036d551da2d555b0174', '6b2d7bad283d50293c92a4da');
INSERT INTO `recovery_code` VALUES ('6c445da072beb477a7335e93fca64ce11e5b42ee8538317998b04e2f0c7e5d8d', '6b2d7bad283d50293c92a4da');
INSERT INTO `recovery_code` VALUES ('8a8ec692bba47f0bfee7ae25994f7e2d3a1b9163e9ea3159db379d156111fb98', '6b2d7bad17c22d1859206676');
INSERT INTO `recovery_code` VALUES ('8d881ad84049676d7a3f6f3d9e9f6580f99e919e85d3f7c5fdf23d9589389ad0', '6b2d7bad283d50293c92a4da');
INSERT INTO `recovery_code` VALUES ('96613832730de9b1095d507edf62998af200d6446637b861456aeceb6b2d0141', '6b2d7bad283d50293c92a4da');
INSERT INTO `recovery_code` VALUES ('9e451d316ac1520038620d1747de38120feeaeeb215f0d4978891feb78db91d0', '6b2d7bad283d50293c92a4da');
INSERT INTO `recovery_code` VALUES ('ad7bed1b1b477842c670f917576ab3608ee785ba562208af512fda19f137ac34', '6b2d7bad283d50293c92a4da');
INSERT INTO `recovery_code` VALUES ('c499df5fae75c26bfc5c45f94b978d9b2e8e8f40b4d4c8f2ea167eb2d5d9d1b9', '6b2d7bad17c22d1859206676');
INSERT INTO `recovery_code` VALUES ('c79bd3688cef108104cd1e684cc09a93af3f7398fc2cb1a5afd98ef5d494a358', '6b2d7bad283d50293c92a4da');
INSERT INTO `recovery_code` VALUES ('cf4879bfd3cbe9f11f2c3ecb1be62e7e470d5cef5c772ce11c4440a41345bede', '6b2d7bad283d50293c92a4da');
INSERT INTO `recovery_code` VALUES ('d563407309d04c97101df9f5316436de652940726ea25ca719e304509e2911bd', '6b2d7bad283d50293c92a4da');
INSERT INTO `refresh_token` VALUES ('01ef0e1e7e00b23ea4bc039b5e8349e1d9f74dd358f2bd258bf90e9c99fb39ed', '6b2d7bad19ec2458dcc58a27', NULL, 1798164493414);
INSERT INTO `refresh_token` VALUES ('1c00ce15ec453a637b215aa122601687a442ad1396fdf75a9868d3060bccf817', '6b2d7baf036228e9b15f02b2', NULL, 1798164495053);
INSERT INTO `refresh_token` VALUES ('1e984df4706714031ad18c1519ca6e7fb25fc9d488e6fe5ea7ae320951971305', '6b2d7bb031bf7a9e89f9f013', NULL, 1798164496795);
INSERT INTO `refresh_token` VALUES ('240caa898d2afe0336b5278fecd4f750c420ccc57d3f4bc42aa1e6d30b94f47b', '6b2d7bae23e86a19c7d2e269', NULL, 1798164494574);
INSERT INTO `refresh_token` VALUES ('37ebe8be769eaa1f481c76ed09d20e4d872bd8ddb4826f77fb9d403e7e473136', '6b2d7bb0220f4d90b240aeeb', NULL, 1798164496544);
INSERT INTO `refresh_token` VALUES ('39ff269238d8572d9dd1873d7065c29e63bf60b4d001b86e1d36f49df1deccd6', '6b2d7bad25838f387ec31c91', NULL, 1798164493600);
INSERT INTO `refresh_token` VALUES ('42305e266dbfff95ffb63ba3959ec1bb83056a0d59c0051d873e80a879880e55', '6b2d7bb108fc4d93808814be', NULL, 1798164497143);
INSERT INTO `refresh_token` VALUES ('50c0e5680ca6137a0117218808ae59205c8b268947245b875fb634eb98f47332', '6b2d7ba83dbedcb920efc839', NULL, 1798164488987);
INSERT INTO `refresh_token` VALUES ('519e0dc6bdd9175ad20598eed822a158322c03d9d4585cc204ade5307d2cc147', '6b2d7bae02c9d5940cca5a48', NULL, 1798164494043);
INSERT INTO `refresh_token` VALUES ('60613aed352adeed5e21a46f392c0ef959090cb454a275117330c0bb31a0b295', '6b2d7baa08390723355eac27', NULL, 1798164490131);
INSERT INTO `refresh_token` VALUES ('6499eb20daf33c4192b1402e721036bb4387e7ab208cd18f145fb7e8ed8c5c06', '6b2d7bb02af9af1b6540d8f4', NULL, 1798164496687);
INSERT INTO `refresh_token` VALUES ('7cdea504174c9e5b8b9d1aed11b99561eba2d7f377e57eed6da0ae54177dd6b3', '6b2d7bb03a4a21d77676af86', NULL, 1798164496932);
INSERT INTO `refresh_token` VALUES ('9a3fed1a0e22a795d382997b606097172261f1e30a6d17270eb12f4b614ad469', '6b2d7ba93c35066b4b0bcbb5', 1798142889985, 1798164489963);
INSERT INTO `refresh_token` VALUES ('a5ec90154d7a4743ff17e0454811a1b6b5c923a6987d37c6b03bc063ceefc0c3', '6b2d7ba91bbdd59327f224aa', NULL, 1798164489443);
INSERT INTO `refresh_token` VALUES ('aa1f0c82ac0041c9308ff898bf1673da0c65827eb0eb0f0846e1fa68de1c7c14', '6b2d7ba93c35066b4b0bcbb5', NULL, 1798164489986);
INSERT INTO `refresh_token` VALUES ('add6176a6461dec93454ed3b2c72f613465d253b6ec4a9599d9ffbba185496a3', '6b2d7ba9318c3642d950e400', NULL, 1798164489792);
INSERT INTO `refresh_token` VALUES ('bfc970e82afba02bc2da1a4a02ae46b999947ee3cd214575349e3342fca62738', '6b2d7bad29e6d585e0280106', NULL, 1798164493670);
INSERT INTO `refresh_token` VALUES ('c014b0a9c95b690c0e3e0f5c3fba3c5fd970a17c8dd0be4cb2c7725999844406', '6b2d7ba82c7d8619662c5464', NULL, 1798164488711);
INSERT INTO `refresh_token` VALUES ('c43e07184311da7d1a8644f63e98599a5215985e97f44d9b2aaebbe84d0ffbf0', '6b2d7ba81cc852960e939e6f', NULL, 1798164488460);
INSERT INTO `refresh_token` VALUES ('cce6007dd392105b63a1a1a5cfcbb0759efe8f7cb3f55e965fc51278f0b0c3e6', '6b2d7ba924a30f4d3c5d286b', NULL, 1798164489586);
INSERT INTO `refresh_token` VALUES ('d6bf09362d2a282dd4bd60d200183cdc4651fad96b164eec6152bf70b1364890', '6b2d7bae0717eb9091e55aae', NULL, 1798164494113);
INSERT INTO `refresh_token` VALUES ('d7bc5c8b655f8b5b34e633aa372841c892b1e91c9f8733c51e34e15c58fe27da', '6b2d7bb10160e1a8ddbc0934', NULL, 1798164497021);
INSERT INTO `refresh_token` VALUES ('f5ec29d10973104a60372ebea8093e4090f348a03a12e9a5aa206a5be94cd073', '6b2d7ba82a8a13cb90ef816f', NULL, 1798164488680);
INSERT INTO `role` VALUES ('6b2d7ba90d1e8dc317e8daa6', 1, 1798142889209, 1798142889209, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', 'Dækshånd', 'Moors the boats', 1, NULL, NULL, '{\"rank\":2}', '[{\"path\":\"/boats/[^/]+\",\"access\":\"ru\"}]');
INSERT INTO `role` VALUES ('6b2d7ba9100c0d40397d14a3', 1, 1798142889256, 1798142889256, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', 'Passenger', NULL, 0, NULL, NULL, '{}', '[]');
INSERT INTO `role` VALUES ('6b2d7ba911241d50491639d4', 1, 1798142889274, 1798142889274, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', 'Pilot', NULL, 0, NULL, NULL, '{}', '[]');
INSERT INTO `role` VALUES ('6b2d7ba9203a6ba8be981660', 1, 1798142889515, 1798142889515, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', 'Purser', NULL, 1, NULL, NULL, '{}', '[]');
INSERT INTO `role` VALUES ('6b2d7bae0d4a76e287bd785f', 2, 1798142894212, 1798142894253, '6b2d7ba503a9eae090019796', NULL, 'Helper', NULL, 1, '[\"none\"]', '[\"6b2d7bae091fe5ba7943969b\"]', '{\"evrythng\":{\"type\":\"userInApp\"}}', '[{\"path\":\"/access\",\"access\":\"r\"},{\"path\":\"/accesses\",\"access\":\"cr\"},{\"path\":\"/accesses/[^/]+\",\"access\":\"rd\"},{\"path\":\"/auth/all/logout\",\"access\":\"c\"},{\"path\":\"/roles\",\"access\":\"r\"},{\"path\":\"/thngs/[^/]+\",\"access\":\"cr\"}]');
INSERT INTO `role_holder` VALUES ('6b2d7ba91309141bcc168e2c', '6b2d7ba911241d50491639d4', NULL, '6b2d7ba91261dbc448d6d5ae');
INSERT INTO `role_holder` VALUES ('6b2d7ba916580dfcec43663f', '6b2d7ba90d1e8dc317e8daa6', '6b2d7ba8197b338960651601', NULL);
INSERT INTO `role_holder` VALUES ('6b2d7ba9264ddd4866432cac', '6b2d7ba9203a6ba8be981660', '6b2d7ba922b7129a5cad43fd', NULL);
INSERT INTO `session` VALUES ('6b2d7ba5011a4497815a856b', '6b2d7ba40d83ac06453bcc36', NULL, NULL, NULL, 'key', '[\"password\"]', NULL, 1798143485017, '536bed1a5c6cf3347713545ff65b99dde609d4b51445f7eae437e043511f7e11', NULL, NULL, '127.0.0.1', 'node', 1798142885017, 1800734885017, 1800734885017);
INSERT INTO `session` VALUES ('6b2d7ba81cc852960e939e6f', '6b2d7ba8197b338960651601', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143488459, NULL, '6b2d7ba81cc852957d3ee8a3', NULL, '127.0.0.1', 'node', 1798142888459, 1798164488460, 1800734888459);
INSERT INTO `session` VALUES ('6b2d7ba82a8a13cb90ef816f', '6b2d7ba8262da3fef5aea64e', NULL, NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143488680, NULL, '6b2d7ba82a89ed4cbeaaa2b1', NULL, '127.0.0.1', 'node', 1798142888680, 1798164488680, 1800734888680);
INSERT INTO `session` VALUES ('6b2d7ba82c7d8619662c5464', '6b2d7ba82b9c1e624e3b548d', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'jwt', '[\"anonymous\"]', NULL, 1798143488711, NULL, '6b2d7ba82c745ffa22070829', NULL, '127.0.0.1', 'node', 1798142888711, 1798164488711, 1800734888711);
INSERT INTO `session` VALUES ('6b2d7ba8302716936706915c', '6b2d7ba82ec654330220f863', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'key', '[\"access-token\"]', NULL, NULL, '4785dbfe80fac0d3db0f6afe90763605f95f96a40260f59e96440b7b9af6b4e6', NULL, NULL, NULL, NULL, 1798142888770, 1800734888770, 1800734888770);
INSERT INTO `session` VALUES ('6b2d7ba83dbedcb920efc839', '6b2d7ba83b8d9233482aee7c', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143488987, NULL, '6b2d7ba83db8e60e2c78b267', NULL, '127.0.0.1', 'node', 1798142888987, 1798164488987, 1800734888987);
INSERT INTO `session` VALUES ('6b2d7ba91bbdd59327f224aa', '6b2d7ba91975236856e699fd', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143489443, NULL, '6b2d7ba91bbdd593263f3906', NULL, '127.0.0.1', 'node', 1798142889443, 1798164489443, 1800734889443);
INSERT INTO `session` VALUES ('6b2d7ba924a30f4d3c5d286b', '6b2d7ba922b7129a5cad43fd', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143489585, NULL, '6b2d7ba924a18d92015edeec', NULL, '127.0.0.1', 'node', 1798142889585, 1798164489586, 1800734889585);
INSERT INTO `session` VALUES ('6b2d7ba9318c3642d950e400', '6b2d7ba8197b338960651601', '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba93010db93a1681005', NULL, 'jwt', '[\"api-key\"]', NULL, NULL, NULL, '6b2d7ba93189489a9a8a13ea', NULL, '127.0.0.1', 'node', 1798142889792, 1798164489792, 1800734889792);
INSERT INTO `session` VALUES ('6b2d7ba9390490d27130db23', '6b2d7ba8197b338960651601', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'key', '[\"password\"]', NULL, 1798143489912, '00ae0c563a6b81c011ce60a0350b2e781d920b76b530dcc4062a8780518aa609', NULL, NULL, '127.0.0.1', 'node', 1798142889912, 1800734889912, 1800734889912);
INSERT INTO `session` VALUES ('6b2d7ba93a82abc2db75d7fb', '6b2d7ba8197b338960651601', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'lasting', '[\"password\"]', NULL, 1798143489936, NULL, '6b2d7ba93a82abc2fc914674', 'Wv+sAdtIRKUHl8SojHG+SOYaqlh9IwtT4GJckEfFFxoMBlnhpjG+eyssVmBLPZHeEUnDp/fpX4JOK5W+kcDnHFWrHubZILYccd7mIy+iB1mTP31bmhQwHoGU+ouSJcRQzejbfFoDWdpdxJEnlvL5ORhifbijcGapuGKFwG8zmJXU9Cdrk59avCwLjzAuB6f5rum4Dtx8jaT2XKwxf608q7JjOHID881w/oPJlZO+vRotWhnL5GxgqIMWEZCqzTAnYWhN8RxA86meyqxPs13XyyG+qmjVhJMhCLzOdvmI5adKh4E8P3yg8idsIbWS79o0d+tMa+od1eNG20zRLZiCrjd2bBqZcZEJB7UrkgP/EfDhkNH82yArl8S+NBn+6q+XxBwd6ZdCVD2a2WWYGJGqwlhOUpkGhNcfNCalIZo6Vpzxx+0Y5Kziu5jVjCDo+THtvdpJzV45o5FsiKIBUtfQhQ/FsAi55Y9OTY8GRS7wo73puQYcawcFcZjhyXvOv61xXR4Rb3+pMGZSYL29IjVxbRJw0Cc4E7AMmuaD3wK7qCKrci5AieyuFmMd6ZG2s5eu4D3qm1STA04/e7NSKvXJVWzrR8J83kAx5BYxzLJP+5K2WBg=', '127.0.0.1', 'node', 1798142889936, 1800734889936, 1800734889936);
INSERT INTO `session` VALUES ('6b2d7ba93c35066b4b0bcbb5', '6b2d7ba8197b338960651601', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143489963, NULL, '6b2d7ba93daff9ef8f3dbdd8', NULL, '127.0.0.1', 'node', 1798142889963, 1798164489986, 1800734889963);
INSERT INTO `session` VALUES ('6b2d7baa0432ff98179f4bca', '6b2d7ba8197b338960651601', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'key', '[\"password\"]', NULL, 1798143490067, 'e543171c71545621fbc7dba78b3e77ce2b140d3cc8b7167b606c246dde751952', NULL, NULL, '127.0.0.1', 'node', 1798142890067, 1800734890067, 1800734890067);
INSERT INTO `session` VALUES ('6b2d7baa08390723355eac27', '6b2d7ba8197b338960651601', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'jwt', '[\"one-time-token\"]', NULL, NULL, NULL, '6b2d7baa0834f762e74962e2', NULL, '127.0.0.1', 'node', 1798142890131, 1798164490131, 1800734890131);
INSERT INTO `session` VALUES ('6b2d7bad19ec2458dcc58a27', '6b2d7bad17c22d1859206676', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143493414, NULL, '6b2d7bad19e34e659e2da317', NULL, '127.0.0.1', 'node', 1798142893414, 1798164493414, 1800734893414);
INSERT INTO `session` VALUES ('6b2d7bad25838f387ec31c91', '6b2d7bad17c22d1859206676', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'jwt', '[\"password\",\"recovery-code\"]', NULL, 1798143493600, NULL, '6b2d7bad2581b7856cc52f00', NULL, '127.0.0.1', 'node', 1798142893600, 1798164493600, 1800734893600);
INSERT INTO `session` VALUES ('6b2d7bad29e6d585e0280106', '6b2d7bad283d50293c92a4da', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143493670, NULL, '6b2d7bad29e6d585129bf216', NULL, '127.0.0.1', 'node', 1798142893670, 1798164493670, 1800734893670);
INSERT INTO `session` VALUES ('6b2d7bae02c9d5940cca5a48', '6b2d7bad283d50293c92a4da', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'jwt', '[\"passkey\"]', NULL, 1798143494043, NULL, '6b2d7bae02b5b2be32322c4a', NULL, '127.0.0.1', 'node', 1798142894043, 1798164494043, 1800734894043);
INSERT INTO `session` VALUES ('6b2d7bae0717eb9091e55aae', '6b2d7bae0479cc933f77f1a7', NULL, NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143494113, NULL, '6b2d7bae0717eb8fcf09c8fe', NULL, '127.0.0.1', 'node', 1798142894113, 1798164494113, 1800734894113);
INSERT INTO `session` VALUES ('6b2d7bae14666db89f2e40d4', '6b2d7bae116218893f235481', '6b2d7bae0bad7804876b4aa4', NULL, NULL, 'key', '[\"activation\"]', NULL, 1798143494326, 'b20861567ec9d2199c8e7419454dbc2b9214f1c4869b9236915ca40d987a3827', NULL, NULL, '127.0.0.1', 'node', 1798142894326, 1800734894326, 1800734894326);
INSERT INTO `session` VALUES ('6b2d7bae16fb92a764a8978e', '6b2d7bae1562489024a35574', '6b2d7bae0bad7804876b4aa4', NULL, NULL, 'key', '[\"activation\"]', NULL, 1798143494367, 'c3bbda4b069a96b974619056da840a27bd391793f2940a9b1065b8ea294304ef', NULL, NULL, '127.0.0.1', 'node', 1798142894367, 1800734894367, 1800734894367);
INSERT INTO `session` VALUES ('6b2d7bae23e86a19c7d2e269', '6b2d7bae1bbbe758cee09c3c', NULL, NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143494574, NULL, '6b2d7bae23e86a1930e1fb3c', NULL, '127.0.0.1', 'node', 1798142894574, 1798164494574, 1800734894574);
INSERT INTO `session` VALUES ('6b2d7bae28db541692e65cf0', '6b2d7bae264c58e0a59108f7', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'lasting', '[\"access-token\"]', NULL, NULL, NULL, '6b2d7bae28db541775ae057f', '+V5DKJo/4w+k4cVfobAxroTaGphjKCc5jg1c8Uyv6qoz1rmt9IJN05qU7b/d7HN8K4NS6KSsu1GY0K3X2N82ofRUDfAhpaBpyCNMBKV+0DLPFrPkh5RfAHZnBYGZgDAWvwaxI4pxzoICscBrUJCR20IYonjrIHkipaNlgoJUrSafhk+UmqzW7r/gY6a8z37fNrl3A0JHm0o385mEW8g9iPt9RN0IggoMdp4SIT4aSp66hitbyTfhB5UNlA830dUc6+l9srUP5ylflf6sVf6zjWoZb4aSUCFO4cgyd974mrwbrt+hPaD3HddVACCaotbabrcHOl7TFT0QSjzruDWis8SWshqofXnmGh5ItC78Zk7DN/DytpA40GDkWNCEFJkuZHvxXK2/pzUasSOBB2DYxYEOkC1BeeU+WbT6qAVG+S7LtXF/q/QF/ZBVUr1LyktCkft/1BpZuxWja89yPrpJcaMLRCoysDWk/9adt4494799wsbdjQEyQhwasWWBXJoEt1ReWYbVmpbaTM7WXcoohtvM3xeCWArLJDMqfXwXNLNwC/0SZc987DGVfI9hMeveHqMjS8nukbeXpfRiF37Qns7+olzrm350ptgs+0mQh6YBH7GBRa7yp2kQTrodeKdoFe/lomFZZoW8MHsrxCARWv95jxXLTdHbNjM3b+abuShghHC+Q8uOqA0WBTRdei3xNx9SK48dQpcrurQI7XRhxelkSXKtUVs2C1ZJiXjjnbv5ut+IIOXKVqMyIO19RD544g41FYOzN63QNyOewXj5dO1dq7w6VppEPBBGnDr7m84/VHLIe60KgHlnDK2YBxPoWnJKum7NXUnNxYT7tZd4QWeMU8YOm7TvMYSl4rF9dIn3dZP6', NULL, NULL, 1798142894653, 1800734894653, 1800734894653);
INSERT INTO `session` VALUES ('6b2d7baf036228e9b15f02b2', '6b2d7baf00bea9bcd3554654', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143495053, NULL, '6b2d7baf03569c7de6a15a72', NULL, '127.0.0.1', 'node', 1798142895053, 1798164495053, 1800734895053);
INSERT INTO `session` VALUES ('6b2d7bb00450d106297b854c', '6b2d7ba8197b338960651601', NULL, NULL, NULL, 'cookie', '[\"password\"]', NULL, 1798143496069, '9d85b8efbb66eb01ddce4cf5e8e27c79a487fed7ecffb4387ad58379225918d3', NULL, NULL, '127.0.0.1', 'node', 1798142896069, 1800734896069, 1800734896069);
INSERT INTO `session` VALUES ('6b2d7bb00fd8ebfca013827e', '6b2d7ba8197b338960651601', '6b2d7baf1d2a8613329d3833', NULL, '6b2d7bb00450d106297b854c', 'oauth', '[\"password\"]', '[\"openid\",\"profile\",\"email\"]', 1798143496069, NULL, NULL, NULL, '127.0.0.1', 'node', 1798142896275, 1798164496336, 1800734896069);
INSERT INTO `session` VALUES ('6b2d7bb0165fe53de41317c6', '6b2d7ba8197b338960651601', '6b2d7baf1d2a8613329d3833', NULL, '6b2d7bb00450d106297b854c', 'oauth', '[\"password\"]', '[\"openid\",\"profile\",\"email\"]', 1798143496069, NULL, NULL, NULL, '127.0.0.1', 'node', 1798142896364, 1798142956364, 1800734896069);
INSERT INTO `session` VALUES ('6b2d7bb0220f4d90b240aeeb', '6b2d7bb01e71b42f4a77ffd7', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'jwt', '[\"google\"]', NULL, 1798143496544, NULL, '6b2d7bb0220f4d903c9ff2d3', NULL, '127.0.0.1', 'node', 1798142896544, 1798164496544, 1800734896544);
INSERT INTO `session` VALUES ('6b2d7bb02af9af1b6540d8f4', '6b2d7bb026f666092d4a67db', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'jwt', '[\"linkedin\"]', NULL, 1798143496687, NULL, '6b2d7bb02af9af1b171c21c6', NULL, '127.0.0.1', 'node', 1798142896687, 1798164496687, 1800734896687);
INSERT INTO `session` VALUES ('6b2d7bb031bf7a9e89f9f013', '6b2d7bb02ec95e4280fe41b0', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'jwt', '[\"x\"]', NULL, 1798143496795, NULL, '6b2d7bb031b314bca8753eb7', NULL, '127.0.0.1', 'node', 1798142896795, 1798164496795, 1800734896795);
INSERT INTO `session` VALUES ('6b2d7bb03a4a21d77676af86', '6b2d7bb038502a3dbf874cc0', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'jwt', '[\"github\"]', NULL, 1798143496932, NULL, '6b2d7bb03a47908f46161e5c', NULL, '127.0.0.1', 'node', 1798142896932, 1798164496932, 1800734896932);
INSERT INTO `session` VALUES ('6b2d7bb10160e1a8ddbc0934', '6b2d7bb03d74ebdd84bb3b2f', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'jwt', '[\"facebook\"]', NULL, 1798143497021, NULL, '6b2d7bb10151cc88a7a95d33', NULL, '127.0.0.1', 'node', 1798142897021, 1798164497021, 1800734897021);
INSERT INTO `session` VALUES ('6b2d7bb108fc4d93808814be', '6b2d7bb106c20004f2e64d2d', '6b2d7ba50d7f2c8112dd33ae', NULL, NULL, 'jwt', '[\"password\"]', NULL, 1798143497143, NULL, '6b2d7bb108f2ccdc5aeda4fb', NULL, '127.0.0.1', 'node', 1798142897143, 1798164497143, 1800734897143);
INSERT INTO `share` VALUES ('6b2d7ba91e1de37416846e11', '6b2d7ba8197b338960651601', '6b2d7ba91975236856e699fd', '6b2d7ba90d1e8dc317e8daa6', NULL, '67c8ef76b7fcb6828853aa4e8f54bce89c5f2b69b9d68fd9a64ba0726b84ab24', 'h6FJNkg90/Rn6oJjeolphIQhHoVF0K0YRbHMEHpWRjLAURA6ytH7nfnINvGpcH6GjyH9DbFpW07LdqIrTw9LQiyNSgCCop+/QFt1eBJOE31/oCfXQ278Vnvk4ec9W0ME71ft8XF5IXbsxNmT', 1798142889481);
INSERT INTO `share` VALUES ('6b2d7ba929bdb198b0949e21', '6b2d7ba922b7129a5cad43fd', '6b2d7ba91975236856e699fd', '6b2d7ba9203a6ba8be981660', NULL, 'd4e386b858a45665f14ad2fe9ecec5e332291646fa793c087f5fe87a5d21f55c', 'D0nI/P2J54jCXdmp1GgkER4VGMm6fCX+yIuoOoQ30ux/pikjCtqlj7b3CIVI8gph9V4oRc+/RdxZZ6PmAGKblmcZ9DqLKfoGZZVhOqqMXcPRizzbkYFkzYdwdCgxzmHWiULSg4ceF2NReENv', 1798142889674);
INSERT INTO `share` VALUES ('6b2d7bae190453616d280b8c', '6b2d7bae116218893f235481', '6b2d7bae1562489024a35574', '6b2d7bae0d4a76e287bd785f', 'emil@orchard.test', '24c6c0f0daf19779115302d1cfcbc435e540b8012b9328b6cf652a794eb662bc', 'V/BQw7u1L6sbIowxtJ1P07pzauGY6zApFIEKLr1aVmPgkIT5t0X61P5SNMjxAUovbaqgedOfK+xD39arvg0tfg5dstWa9JxKtdP2ON2EzJ+lIg/gOgtyW6FW/siRgMKIHpzCA8auYAFOstuI', 1798142894400);
INSERT INTO `signing_key` VALUES ('6b2d7ba33a6d1bd3370db3cf', 'RS256', 'X27FGdkGBm6wGJO5FPl3ktaWk/ikJEP8GUAcyGZzQt9mX5eJkFbbb4FzbL42/X/eaOVxHK4/I9LcZi7AmyV0F+WoiQpZxwOZsmZl7JKXdz0PEeOSDxMIXkUF4CpLtlv+4LjoiJdCEtrH4EizNMEn/NoqjBahd1pjK1RbOE98Phk4ZP149n7NkXD1+51EArstHupZSld4vEK8w3jQXtp/b9xHrmGpKpNGhofIMoI7v4amQlBR6RHm5YcjtBphpc4hTwe4pUaN8WiB2h9D8iZWP6zeoL4t00l3JYkT/KvG+y0HrzCz324o9n/eaU6jjXataGRH5Soi13Bx96+RUEcaJzByoIbqTIfd+28t3bJoUvcJElbxWzEcrgb9aCDt+knv/J2yht4ZCd6LH1X7dmz+uHw+SU7tyxXcUkHOWgz+rJqdePbpvmA22TBgVdNTaqSP3UzSTjgMnyYhxzE3JH44ZuhARhyPIsKwqTWklW0DZFGUY0+6r4J98SmJFIu/ctHNcpWZqqm4qPjPfSkx8Itb+l2j6X/lnyzpZunKKo1ie1A92KLB+5MicgchNjhjKaERMCKAMrfgAkQe1KtYGbKWKuJf/Nz8iqj2zePlD62Pj0rYKTa96lPI/aiLUqsg+LCIa4zOBFauhW4yLDc5pw6e+Kt/XqcptNPUqhqWSRH1zmUv92I7/GrbFCUA1g8vrNLUBXEoa9NbuJtkT92LvgNTFALM7NCvi+wGF730Kb/bvbiuG8NK8mKfQNtjrlLqr5uqdybsto+hGrdLYcUpYR+lVOo5PMBD689ANlpmTp4OWqccm7B1mGC3oFevnnpyURnITEM036+GOlOdAwm/o4QsWxXgVsuyo3gmEnxRbu5/K8aNnfoc7By6vcbSC9B3DFf6Nw25kdoRAOgnqk1OcMdwivFTF66nWZ0S1phhKXvgWpeKtX2ntQdO2hS9w5jgtwNv/U3c+SyNGZAB5oJdgzFrOEjcZuZ7tcbsvtGN548p123fCxSosQujXoXDlephAG6SoaUpBsUIH/oOTWvm8kthFZTsx4JdS3BaGGtumInUm0dlcZKYAQ09ax5jtGLc357R/wQOXTUdbAY4wVcFOseCLjeiwlO76E4LR+5n7yVfU6b5zypynSA17e9EN+KW4ePgrOGsquPyvqceSkv28YQ+CIEW8nETsn6CcNi4cT4jgcY71ucrs3DXrclKBUUrTYMfNLETXZUOQSlmsVLB9jMRKs1HOh6aCm8h12nn0gIxDWCuapfP9bZnpe9ZHcBqdtL9mB7j53hMDMmsfcpLZ8xnm4wtqrd9DdMqJRdgU7v+cxfq5EjoO5IOVRbYRWs3J4bIpPWcnbl66cE9wHhKSvaXjAZpDjmyKtFUJYw3G2F9kbzta0CCAMZ6iKVbL3bP5mmKTCw8MxaDRux0wtkgWwBL3xJk8/AMSLDHXROOWzbiCfml49L+yfmrSaDnl5RIjw40xhh8x8JNrlxA4pBNmVO284pzJuRZ2MWWwe+V3MEBaZaQ56wKiAEOdDbIUQxBYW1qVA27XdC4uBlWkszZZGaL2RxPLOnF/FOB00osnvgKRNZDEuFcXjmswKaqfYdsnhH4gFd1wHxVq1G9uodIsKZOsjPn5ZekEyUoSCEAx7dCUpuHndtkmvLPUEBzxMFtQluyARsegPamlA+fJ0IYgqPfsostn+ej3ZG4iRy3pJy4yihkPHDlj02MgNqry4df7Ma7E3s5zwQYcqM6Ha8FAl+moMmlg7iZWvN8QUsLLCK9Vq43Lc0+pXW6l1xVC4C4mlVEz2ZE/efI/bex0+NSkwDlYdCrHhzqjPvM7IRvqvVEgoD1kmaiNh0oGa2hC/b5ptYPmzqC3eZ77djlXoCTQubGZZUTpAKiGMX2M/d6fBUv0yHTQcQHKzTx2Li+P0q9qaNDdaEjU7c3gb60rx9kKernNQ0nUk+KrFI5N4YV5zY1krfGDrXsQMQyR5og9UP9u2Gw+lDad1iyZg7OoteILxWkZRQKSF3QDsGbbbkrRewKNsK1NMfDCzsHtQnaUewgPag1NcpYbzhUUiqC2Gi0YPnQkggfSru5OC/WBorKbRojF2fgofRV8hHLIciOFH/qXdB9UK7hbd3BBIY8KOmLAZZIVaf4KWf+4GgzUnQibvg1BwfdRuJcDgmAg/YONMaXJV0ixScMot6Z21jl+rk3ZpM62BGWI1w1V82lu1Sm9bnJ65WRnqmEj8he9RSlSky3uddjO8V0JjBfYxxNZXnqK666qvwPgtNYwt1YGz6B0WBUNcUzA9b8Z61ueOUIOqxIVwZ10/K4MQ==', 1798142884148, 0);
INSERT INTO `signing_key` VALUES ('6b2d7ba409bccecc7b15c78e', 'ES256', 'J0BFXtdDBzU8jVrNna2X8fvraC/C7Qt9kbPDVuO9PzbMtvObByFioOTUp5FfEPc3YgVKScsrsolDToyHprcWULfsijS+x1idGexFNzau4vcih8qtCHmO7Ec3K1unvZ7Y2ZrRUawkdqSUQaoeNavN54oMcruT0wdnK0TN09oV9Hma/CIZQC7+I6n33rWpPVyVJ9JbwjBGPvHrLv3v/4qv7+ixRWm5M9HnsSEDeeZGrx5lure6IAHI2e8XtOsrq/gVM/nXI4JTQaAIAALnxBXHKjcfq1has1h9UHAXTeo5E5uohbkvKiATqzoPJfWq+OqGXUzjevpY16dK1CMMbSWcMUed40yGPOSi5DGuvcA=', 1798142884156, 0);
INSERT INTO `signing_key` VALUES ('6b2d7bad036c021c1d044d04', 'RS256', '+kxViKelBhwGP/iADL67QZ4a79JPQ5GxNPzq9DMgujrbEKxup85iCCEgZDvUM0GldDHT5Q+yiSsf7+UwwJUBim5QtrjnRqwCVf/pTRiOMGqckSOt4UwfpXKEI7la/RKzKPUqBnilZmbZRmzgkCgG5t5CKaDOLNsCeVLDj1h0koPnbYg6iZkUYWa8smKpVW7+bjCjfoyv5WuFrrdrbLTiZc47C5oS9yywlABmjfinGOukeBT6bmHxjLU7HHJoYhWl9of0ZO3OL9eXPyvLLE8tt8mu9ou0kvkp0Ng/ukoxvUsSHreNYlTYzWCvJyExEyjJHEC6RVUnk2ZST8KbeQz7AIDUdu2BdMmGdi/flbVOWH6dAbxbBJ0Kt89tdeWeLKpRMRz5uu66iXuTKTh0cwRnOpG5+bH05i8A7eowfpf9k2e6zlVpaREeqcbrLWCaCWUw1xmH44wjL05FhqWKk8RAs5clcyADy1mqq2F1+Lit/j6l1U+k9NPcPGKU94TxkMvtei1AVsTPjBfQsyaRfZiY1DSKWncQYHeNHrCLiS2uPdM8Sbhl6c+Cg8HuZWStGMt/gqmho2PpVl65WRjHp66JeymuBJmt+ULhLz14ILZV06VaAtNGszG9M9W6cZ6Rwx1uh83ogvrAJcBYcrO/nSyKiwNITEh9WFY/Aw3EbB5oHRHIiywWN2OdqopSvGfNCZZSJi9BYMZXbxrvAHxv8rvBxjkxqdHTORUQmaVK9kN0+ut5G8rGJzCLsn+6xBVF4e9AtlMBUDuQZvQkk+OYxWjwhPnGqDsPRQ4A0APPNw3EUjL0I0zZdW+LUL3fh6gDf4SlPl5khel0p1BQgAB6+B1SzcM7lPcRTdBNcTasMAaGvbYbhq3WbsS6BMJXMtZtD7MgUzx/ibY1jR8TaxQszMHYxtayHbGDgzKPVG7H9kqKiuWdClyvkv4pgZHOrPsxHi5U53inX6Xqi4F1i6UakaWXOp5/pTW9KDMaIzJjMBc/J/XHKU7cUzgcbg9A5UzR/KKqZ6fXoldJvx7MrtP1EYtigpDQWHyVMCXga7VP+AI+R+4hfqbJVKoS1PdsK0wGppA99WdQkr+r/9F3fYPTj5CSjtlLYJooUNehgoicKpcbPJuOy1eBiFT8ZBE/nEyINEthUydhuFlWlqdvxK/ONuUMBr2qChpuYKBcGIcvdGw/ztkxdQb7NgUVCqqPr7IiKx8TTL4uYSZOeCD05TtNWzSTcj+uU/SBoVzGOYAfkbqQTWaiueBqWFcNnQtbEQmRzcmSiJxl0YK2YXpy2vyZoQ4Ynk31GMA5oNf76nGv90LAso6Z87GreszNi2SqGlAMPlV3Y12Y54z4++vbaL9agUq5Es3oD3snlDPyKJjIBv+NucDcn8gQPDMhrviZbXzkvojzYSEvjiK3IT76hCeKP/Mz5CqlIFXbhNIFidspjfrtYCVpOq4O+STS2QzeFHii+TTKTTa7cGGM2m/NqHp8rJ9xwzAjAoRXgnk2yt+BKXEceACs/SgXYqDZ4ORFoRjAnEvpGb/AsTFFi5gjCWx2Yxctje+Ri7iiGrarU81urn4HHERLOyHu8uRL+60HdVBab2AY0t7GuQJQy5anyOgNxgRYZG70PVo+q2MLLWTK6QSVt37uHEYpI34Iq+SSaEudzoS5WLMrNaFMtIa12Qbmr+WbNhGREdlk1iUMyrQDOwOc0cBXy/ZNqMbjlNXNYhePWwz0384F6F2INsu3/Z+fD8GYGRbrBpEZAidIWNRp4YvSnZ5RnH/dEapK5ym4a8Y6qesDbfU2qHeR/7rdvYq+3+JjYHl2OkbtvRuI++QRxmuzDJFy+UkdgKBMK7tlXCbY/gdjw50vUxcc7cYL9XOfDBDBGX9/Ez1sUd0iiCB1ol+S1802/bDGh/JFarpjbv0fHRYY5rvEDbdFgKbOC9zaY9MbERhFHk9dj0cndqHdynrNrG5LdmqpajpWZsOcv+pHClE6Pw3F4eYm3AY8xvVCVi2R3Bdy8ztqPcdzWVpi5cFgr8KxSudwF339SvBWrQKJtHeOyk9u63wCnSEF33SahPjZSB59VxCjVLwE074kfabvXap1XTAGkw2eXJFvBHQgPDPlyPuCzmFfUHRJqSynHRqVDtDZ5Ka2qTb025/YmNEn8mKVUKjL3paBG45YvWg4r9B8WACDhOVvV38A+VM+yoJHCR+DwpYfuDZSBS5KPONubtSujd6PlQHC5m41dBqWZq/37rgDocRXmsiuvCiY0Nf0uSF6ghKi1swMdY7wSWnYgGNHetoaGe2RIZt8ita4ThwmQd4Q8Q==', 1798142893281, 1798142892622);
INSERT INTO `signing_key` VALUES ('6b2d7bad119b5f70166099ca', 'ES256', 'XD4PSC9JXDeB+mFQtodgUPqjebmsqCAyMewL76FBCQxSoJS4sH6JjzrP7Olu2EjoJPkX98BwZNUr/K6axCi7kjgOPxgpmZvOssLex9PRuMz+TS5yy7f5q9Vv1HuWuhWly1Xm1qbo7N7mgxNrNF/to88a+NcVVQhAUzkSOCECOHJAGKc9EGRgeLm0kU5k6+oeESenxiaGrMBtDLNGpFgBhGJew5rPR/C0xrS7mABWlhkjHhg6MVlqoSWwtn/pg8ddi3DM3Q3oFtmgD8qM6YtJM7Oon7DOke3a7yOtvWLmlTVfh3FZqXr+mTI58oFOykz1Y94rGf/c8E62WD5hM1BasZy4jF3abUeT5H1h3dA=', 1798142893282, 1798142892622);
INSERT INTO `social_step` VALUES ('56f3b470d44ae7c96fcf10d81e399f996fbf95ed7f8d8d13f835d0d6759452e9', '6b2d7ba50d7f2c8112dd33ae', NULL, 'SatehdkW/i2q15mysyAkTa0WBsLbA3roMUfNkEQsjVD9CzGUi9VL/2GrB7T89gHUC8q1ef7/wzycdAfiSPla/FnImQs1G+Qac26k9C2mUHKD7ZkLoPerWiHT7opV7mddnxZIaeW66G/p+6qdBboHlJc26HEdhofS9Y2Ssc46cPzsraNtJucB737JpyhiD4sFtM/l06EnYY7Xeknj8fCjNaTjxQYzNDyra9yHbiprerDjHviftCFYaw==', 1798143497089);
INSERT INTO `social_step` VALUES ('d80a9f315c51a883d2809133dfa275173b9a06bd1a59511b061883f9e7485630', '6b2d7ba50d7f2c8112dd33ae', '6b2d7bb01f8d56c85747a89f', '96PAOL+am3pyCgxzImeEUNgU7poLthidvE4gtNwobfHwBd7c12iPiMVfW3AUwvuZYmHCJdor0ED9R66uQepKDKmqMGkmHBCr/Br1KlCIVvVO84Orig==', 1798143017060);
INSERT INTO `spent_ticket` VALUES ('6b2d7bad1ce40b736f151a63', 1798143493462);
INSERT INTO `spent_ticket` VALUES ('6b2d7bad3b1be00c5d9d4688', 1798143493945);
INSERT INTO `spent_ticket` VALUES ('6b2d7bae0145938c56a34c16', 1798143494020);
INSERT INTO `tenant` VALUES ('6b2d7ba3390c3f7a685e6d46', 1, 1798142883912, 1798142883912, NULL, '/6b2d7ba3390c3f7a685e6d46/', 'Root', '{}', 'root', NULL, '{}', '{}', NULL, NULL, NULL);
INSERT INTO `tenant` VALUES ('6b2d7ba503a9eae090019796', 1, 1798142885058, 1798142885058, '6b2d7ba3390c3f7a685e6d46', '/6b2d7ba3390c3f7a685e6d46/6b2d7ba503a9eae090019796/', 'Færøsk Færgefart', '{\"accessTokenSeconds\":900,\"lockoutThreshold\":3}', 'f-r-sk-f-rgefart', 'Ferries, \"quotes\", a \\ and an apostrophe\'s ⛴', '{\"billing\":{\"plan\":\"gold\",\"seats\":12}}', '{\"google\":{\"clientId\":\"google-client\",\"sealedSecret\":\"2NxABDtMXBJ+n+0LvbzyVuvpgTnhs/N29PzVNG/oiyQ2n4drJNOHOAnNaL74\"},\"linkedin\":{\"clientId\":\"linkedin-client\",\"sealedSecret\":\"IvQTwnYcLGfJt8OvjCyTQA16NQgndVQZ+kIA9CW1WPd7catCuxXXwk3y/ESStJc=\"},\"x\":{\"clientId\":\"x-client\",\"sealedSecret\":\"Jmc9Wo2dnTqHEbHP3BlLf9M9tL1cA58v7PtI/lYGfGim6IpvE0wJCw==\"}}', '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', NULL);
INSERT INTO `tenant` VALUES ('6b2d7ba5067c83aaafd818de', 1, 1798142885103, 1798142885103, '6b2d7ba503a9eae090019796', '/6b2d7ba3390c3f7a685e6d46/6b2d7ba503a9eae090019796/6b2d7ba5067c83aaafd818de/', '港の売店', '{}', 'aaafd818de', NULL, '{}', '{}', '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 4076283967000);
INSERT INTO `tenant` VALUES ('6b2d7bae091fe5ba7943969b', 1, 1798142894145, 1798142894145, '6b2d7ba503a9eae090019796', '/6b2d7ba3390c3f7a685e6d46/6b2d7ba503a9eae090019796/6b2d7bae091fe5ba7943969b/', 'Orchard', '{}', 'orchard', NULL, '{\"evrythng\":{\"tags\":[\"mûr\"],\"customFields\":{\"row\":7},\"identifiers\":{\"plot\":\"7\"}}}', '{}', '6b2d7bae0479cc933f77f1a7', '6b2d7bae0479cc933f77f1a7', NULL);
INSERT INTO `tenant` VALUES ('6b2d7bae1a0bf2669ac1d19c', 1, 1798142894416, 1798142894416, '6b2d7ba3390c3f7a685e6d46', '/6b2d7ba3390c3f7a685e6d46/6b2d7bae1a0bf2669ac1d19c/', 'tidal-meters', '{}', 'tidal-meters', NULL, '{\"everyware\":{\"organization\":{\"name\":\"Tidal Meters ÆØÅ\",\"email\":\"office@tidal.test\"}}}', '{}', '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', NULL);
INSERT INTO `tenant` VALUES ('6b2d7bae29c1c197e490d9fb', 1, 1798142894668, 1798142894668, '6b2d7ba3390c3f7a685e6d46', '/6b2d7ba3390c3f7a685e6d46/6b2d7bae29c1c197e490d9fb/', 'Horta', '{}', 'horta', NULL, '{\"userms\":{\"domain\":\"horta.test\",\"home_url\":\"https://horta.test\"}}', '{}', '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', NULL);
INSERT INTO `tenant_ancestor` VALUES ('6b2d7ba3390c3f7a685e6d46', '6b2d7ba3390c3f7a685e6d46');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7ba3390c3f7a685e6d46', '6b2d7ba503a9eae090019796');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7ba3390c3f7a685e6d46', '6b2d7ba5067c83aaafd818de');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7ba3390c3f7a685e6d46', '6b2d7bae091fe5ba7943969b');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7ba3390c3f7a685e6d46', '6b2d7bae1a0bf2669ac1d19c');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7ba3390c3f7a685e6d46', '6b2d7bae29c1c197e490d9fb');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7ba503a9eae090019796', '6b2d7ba503a9eae090019796');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7ba503a9eae090019796', '6b2d7ba5067c83aaafd818de');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7ba503a9eae090019796', '6b2d7bae091fe5ba7943969b');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7ba5067c83aaafd818de', '6b2d7ba5067c83aaafd818de');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7bae091fe5ba7943969b', '6b2d7bae091fe5ba7943969b');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7bae1a0bf2669ac1d19c', '6b2d7bae1a0bf2669ac1d19c');
INSERT INTO `tenant_ancestor` VALUES ('6b2d7bae29c1c197e490d9fb', '6b2d7bae29c1c197e490d9fb');
INSERT INTO `tenant_term` VALUES ('0368215466f45a869acdf3af3ef92f1ea1fa2ee310b91806b6a1ba6ee7a308e3', '6b2d7ba503a9eae090019796');
INSERT INTO `tenant_term` VALUES ('2311a2a904a233e17de2f9df3387b82caa6d9143f2955ee0a225f949e33d6b88', '6b2d7bae29c1c197e490d9fb');
INSERT INTO `tenant_term` VALUES ('419e0488e207672b976e54169a1f86d6ae3f3d4f60b62dc5c4a82d0c5143d2cd', '6b2d7bae1a0bf2669ac1d19c');
INSERT INTO `tenant_term` VALUES ('67e3c4ad02ed693a2a46ce55337a6ef3b3e5a0bba9fa61c0133a841df2a14b03', '6b2d7bae091fe5ba7943969b');
INSERT INTO `tenant_term` VALUES ('77b3196b8e4e3d600166ea5ce1c4bde5299308fe1f3bc0bf5acd88cdb2a4be7b', '6b2d7bae29c1c197e490d9fb');
INSERT INTO `tenant_term` VALUES ('84947cbb60acc1d2e7be135b4413389308e75b28527ed3074caecbc90071ddbe', '6b2d7bae091fe5ba7943969b');
INSERT INTO `tenant_term` VALUES ('bebdcae091e634ca07f3026876137c0c7cd5489f09a948c9492a3ee0980a441e', '6b2d7bae1a0bf2669ac1d19c');
INSERT INTO `tenant_term` VALUES ('cb3dee71acd72854917de3fb5156062a7bff26e733b53818ccaf9be1304b30cd', '6b2d7ba503a9eae090019796');
INSERT INTO `tenant_term` VALUES ('d9755a38eb0be8d9e74eb77716b67498a41c71cbadbe3cfa10a5a5acd630525d', '6b2d7bae091fe5ba7943969b');
INSERT INTO `user` VALUES ('6b2d7ba40d83ac06453bcc36', 2, 1798142884217, 1798142884278, '6b2d7ba3390c3f7a685e6d46', '6b2d7ba3390c3f7a685e6d46', NULL, 'person', 'active', 1798142884217, 1798142885025, NULL, NULL, NULL, 'Admin', 'admin', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7ba519af300f6b77ea68', 1, 1798142885410, 1798142885410, '6b2d7ba503a9eae090019796', '6b2d7ba514cbad58ee135b34', '6b2d7ba514cabdd498a643e2', 'person', 'active', 1798142885410, NULL, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'Bea', 'bea', NULL, 'Bea', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', 'auth0|2001', '');
INSERT INTO `user` VALUES ('6b2d7ba519b99ed20e84986c', 1, 1798142885411, 1798142885411, '6b2d7ba503a9eae090019796', '6b2d7ba514cbad58ee135b34', '6b2d7ba514cabdd498a643e2', 'person', 'active', 1798142885411, NULL, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'argon2', 'argon2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7ba519b99ed2269af6bc', 1, 1798142885411, 1798142885411, '6b2d7ba503a9eae090019796', '6b2d7ba514cbad58ee135b34', '6b2d7ba514cabdd498a643e2', 'person', 'active', 1798142885411, NULL, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'pbkdf2', 'pbkdf2', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7ba519ba3351dd39954f', 1, 1798142885411, 1798142885411, '6b2d7ba503a9eae090019796', '6b2d7ba514cbad58ee135b34', '6b2d7ba514cabdd498a643e2', 'person', 'active', 1798142885411, NULL, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'scrypt', 'scrypt', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7ba519ba33521bedd68d', 1, 1798142885411, 1798142885411, '6b2d7ba503a9eae090019796', '6b2d7ba514cbad58ee135b34', '6b2d7ba514cabdd498a643e2', 'person', 'active', 1798142885411, NULL, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'prefix', 'prefix', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7ba519ba3352ad08a17a', 1, 1798142885411, 1798142885411, '6b2d7ba503a9eae090019796', '6b2d7ba514cbad58ee135b34', '6b2d7ba514cabdd498a643e2', 'person', 'active', 1798142885411, NULL, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'suffix', 'suffix', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7ba519bf8c707331ea90', 1, 1798142885411, 1798142885411, '6b2d7ba503a9eae090019796', '6b2d7ba514cbad58ee135b34', '6b2d7ba514cabdd498a643e2', 'person', 'active', 1798142885411, NULL, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'utf16', 'utf16', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7ba519bf8c707b765ef4', 1, 1798142885411, 1798142885411, '6b2d7ba503a9eae090019796', '6b2d7ba514cbad58ee135b34', '6b2d7ba514cabdd498a643e2', 'person', 'active', 1798142885411, NULL, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'salted', 'salted', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7ba51e50d60e38be51ca', 1, 1600000000000, 1600000000000, '6b2d7ba503a9eae090019796', '6b2d7ba514cbad58ee135b34', '6b2d7ba514cabdd498a643e2', 'person', 'active', 1600000000000, 1700000000000, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'Freya Holt', 'freya holt', 'Freya Holt', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'https://photos.test/w_96,h_96/freya.png', NULL, '[]', '{\"plan\":\"gold\",\"seats\":2}', 'Qm3vX8kLp2RtY7uWc5ZaHd9NfB41', '');
INSERT INTO `user` VALUES ('6b2d7ba51e6dd97d4ed4a6cf', 1, 1610000000000, 1610000000000, '6b2d7ba503a9eae090019796', '6b2d7ba514cbad58ee135b34', '6b2d7ba514cabdd498a643e2', 'person', 'inactive', 1610000000000, NULL, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'Osk Varga', 'osk varga', 'Osk Varga', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', 'Lk9pW2nVb6XcT4yRe8UaJs1MgD72', '');
INSERT INTO `user` VALUES ('6b2d7ba5228403ba86133db2', 1, 1517479200000, 1517479200000, '6b2d7ba503a9eae090019796', '6b2d7ba514cbad58ee135b34', '6b2d7ba514cabdd498a643e2', 'person', 'active', 1517479200000, NULL, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'dov', 'dov', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{\"sign_in_count\":\"4\"}', '1', '5feb3500a229d8cb');
INSERT INTO `user` VALUES ('6b2d7ba5229544aec740522b', 1, 1519898400000, 1519898400000, '6b2d7ba503a9eae090019796', '6b2d7ba514cbad58ee135b34', '6b2d7ba514cabdd498a643e2', 'person', 'inactive', 1519898400000, NULL, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'pia', 'pia', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{\"sign_in_count\":\"0\"}', '2', '9e353b6b8808ccfd');
INSERT INTO `user` VALUES ('6b2d7ba8125cedb815157874', 1, 1798142888293, 1798142888293, '6b2d7ba503a9eae090019796', '6b2d7ba514cbad58ee135b34', '6b2d7ba514cabdd498a643e2', 'person', 'active', 1798142888293, NULL, NULL, NULL, NULL, 'tove', 'tove', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7ba8197b338960651601', 8, 1798142888407, 1798142889391, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', 'person', 'active', 1798142888407, 1798142896337, 4076283967000, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'Åsa 🦭', 'åsa 🦭', 'Åsa Þórsdóttir', 'Åsa', 'O\'Ré', 'Þórsdóttir', '1990-04-30', 'female', 'fo-FO', 'Atlantic/Faroe', 'https://pictures.test/asa.png', '{\"streetAddress\":[\"Bryggjubakki 1\"],\"locality\":\"Tórshavn\",\"country\":\"FO\"}', '[\"commuter\",\"søndag\"]', '{\"trips\":12,\"fare\":2.5,\"pass\":{\"zone\":\"北\"},\"note\":\"one;\\ntwo\"}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7ba8262da3fef5aea64e', 2, 1798142888610, 1798142888654, '6b2d7ba503a9eae090019796', '6b2d7ba503a9eae090019796', NULL, 'person', 'active', 1798142888610, 1798142888682, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'Sindri', 'sindri', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7ba82b9c1e624e3b548d', 1, 1798142888701, 1798142888701, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', 'anonymous', 'active', 1798142888701, 1798142888701, NULL, NULL, NULL, 'Anonymous', 'anonymous', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7ba82ec654330220f863', 1, 1798142888748, 1798142888748, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', 'external', 'active', 1798142888748, 1798142888771, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'Someone', 'someone', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7ba830e85dbae5b83f22', 1, 1798142888782, 1798142888782, '6b2d7ba503a9eae090019796', '6b2d7ba503a9eae090019796', NULL, 'device', 'active', 1798142888782, NULL, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'Someone', 'someone', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7ba833d0e55ef9c813b9', 1, 1798142888829, 1798142888829, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', 'person', 'pending', NULL, NULL, NULL, NULL, NULL, 'pending', 'pending', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7ba8358a20888395ce8c', 2, 1798142888856, 1798142888934, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', 'person', 'inactive', 1798142888856, 1798142888907, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'Ivo', 'ivo', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7ba83b8d9233482aee7c', 1, 1798142888952, 1798142888952, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', 'person', 'active', 1798142888952, 1798142888990, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'Loki', 'loki', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7ba9049e5b0eac117a41', 2, 1798142889073, 1798142889185, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', 'person', 'active', 1798142889073, 1798142889121, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'Dagny', 'dagny', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7ba91975236856e699fd', 1, 1798142889407, 1798142889407, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', 'person', 'active', 1798142889407, 1798142889445, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'Bjarni', 'bjarni', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7ba922b7129a5cad43fd', 2, 1798142889555, 1798142889615, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', 'person', 'active', 1798142889555, 1798142889588, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'Lív', 'lív', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7ba92e929684aa222150', 1, 1798142889745, 1798142889745, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', 'external', 'active', 1798142889745, NULL, NULL, '6b2d7ba91975236856e699fd', '6b2d7ba91975236856e699fd', 'External user', 'external user', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7bad17c22d1859206676', 2, 1798142893380, 1798142893552, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', 'person', 'active', 1798142893380, 1798142893602, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7bad17c22d1859206676', 'Tindra', 'tindra', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7bad283d50293c92a4da', 2, 1798142893643, 1798142893991, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', 'person', 'active', 1798142893643, 1798142894045, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7bad283d50293c92a4da', 'Pauli', 'pauli', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7bae0479cc933f77f1a7', 2, 1798142894071, 1798142894088, '6b2d7ba503a9eae090019796', '6b2d7ba503a9eae090019796', NULL, 'person', 'active', 1798142894071, 1798142894116, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'Oda', 'oda', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7bae116218893f235481', 2, 1798142894278, 1798142894319, '6b2d7bae091fe5ba7943969b', '6b2d7bae0bad78048fae1e7a', '6b2d7bae0bad7804876b4aa4', 'person', 'active', 1798142894319, 1798142894327, NULL, '6b2d7bae0bad7804876b4aa4', '6b2d7bae0bad7804876b4aa4', 'Noor', 'noor', NULL, 'Noor', NULL, 'Halvorsen', '1984-02-29', NULL, NULL, NULL, NULL, NULL, '[\"mûr\"]', '{\"row\":7}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7bae1562489024a35574', 2, 1798142894342, 1798142894362, '6b2d7bae091fe5ba7943969b', '6b2d7bae0bad78048fae1e7a', '6b2d7bae0bad7804876b4aa4', 'person', 'active', 1798142894362, 1798142894368, NULL, '6b2d7bae0bad7804876b4aa4', '6b2d7bae0bad7804876b4aa4', 'Emil', 'emil', NULL, 'Emil', NULL, 'Halvorsen', '1984-02-29', NULL, NULL, NULL, NULL, NULL, '[\"mûr\"]', '{\"row\":7}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7bae1bbbe758cee09c3c', 2, 1798142894443, 1798142894497, '6b2d7bae1a0bf2669ac1d19c', '6b2d7bae1a0bf2669ac1d19c', NULL, 'person', 'active', 1798142894443, 1798142894577, 4076283967000, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'meter-reader', 'meter-reader', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7bae1d0af4227ccaf5f8', 1, 1798142894464, 1798142894464, '6b2d7bae1a0bf2669ac1d19c', '6b2d7bae1a0bf2669ac1d19c', NULL, 'device', 'active', 1798142894464, NULL, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'meter-1', 'meter-1', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{\"extendedProperties\":[{\"groupName\":\"hull\",\"name\":\"draft\",\"value\":\"2\"}]}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7bae264c58e0a59108f7', 1, 1798142894612, 1798142894612, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', 'external', 'active', 1798142894612, 1798142894656, NULL, '6b2d7ba50d7f2c8112dd33ae', '6b2d7ba50d7f2c8112dd33ae', 'External user', 'external user', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{\"name\":\"Edda\",\"joined\":\"2021-03-14T00:00:00.000Z\"}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7bae2d0417c70afe44f5', 1, 1798142894720, 1798142894720, '6b2d7bae29c1c197e490d9fb', '6b2d7bae2b1b5266273cb9d9', '6b2d7bae2b1b5265a3364411', 'person', 'active', 1798142894720, NULL, NULL, '6b2d7bae2b1b5265a3364411', '6b2d7bae2b1b5265a3364411', 'joao', 'joao', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{\"nome\":\"João\"}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7bae30d656d82fd52078', 1, 1798142894781, 1798142894781, '6b2d7ba503a9eae090019796', '6b2d7bae2e9531831e31baeb', '6b2d7bae2e90f329ecc7e96e', 'person', 'pending', NULL, NULL, NULL, NULL, NULL, 'maja', 'maja', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7baf00bea9bcd3554654', 2, 1798142895011, 1798142895085, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', 'person', 'active', 1798142895011, 1798142895055, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7baf00bea9bcd3554654', 'Rói', 'rói', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7bb01e71b42f4a77ffd7', 2, 1798142896487, 1798142896505, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', 'person', 'active', 1798142896487, 1798142896548, NULL, NULL, NULL, 'Rúna', 'rúna', 'Rúna Vík', 'Rúna', NULL, 'Vík', NULL, NULL, 'pt-PT', NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7bb026f666092d4a67db', 2, 1798142896624, 1798142896645, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', 'person', 'active', 1798142896624, 1798142896692, NULL, NULL, NULL, 'Rúna', 'rúna', 'Rúna Vík', 'Rúna', NULL, 'Vík', NULL, NULL, 'pt-PT', NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7bb02ec95e4280fe41b0', 2, 1798142896749, 1798142896760, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', 'person', 'active', 1798142896749, 1798142896798, NULL, NULL, NULL, 'chirp', 'chirp', 'Rúna Vík', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7bb038502a3dbf874cc0', 2, 1798142896901, 1798142896910, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', 'person', 'active', 1798142896901, 1798142896937, NULL, NULL, NULL, 'octo', 'octo', 'Rúna Vík', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7bb03d74ebdd84bb3b2f', 2, 1798142896983, 1798142896995, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', 'person', 'active', 1798142896983, 1798142897024, NULL, NULL, NULL, 'Rúna', 'rúna', 'Rúna Vík', 'Rúna', NULL, 'Vík', NULL, NULL, NULL, NULL, 'https://pictures.test/f', NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user` VALUES ('6b2d7bb106c20004f2e64d2d', 1, 1798142897108, 1798142897108, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', '6b2d7ba50d7f2c8112dd33ae', 'person', 'active', 1798142897108, 1798142897145, NULL, '6b2d7ba40d83ac06453bcc36', '6b2d7ba40d83ac06453bcc36', 'Quinn', 'quinn', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '[]', '{}', NULL, NULL);
INSERT INTO `user_count` VALUES ('6b2d7ba3390c3f7a685e6d46', 4, '6b2d7ba3390c3f7a685e6d46', 1);
INSERT INTO `user_count` VALUES ('6b2d7ba503a9eae090019796', 0, '6b2d7ba503a9eae090019796', 1);
INSERT INTO `user_count` VALUES ('6b2d7ba503a9eae090019796', 1, '6b2d7ba503a9eae090019796', 1);
INSERT INTO `user_count` VALUES ('6b2d7ba503a9eae090019796', 2, '6b2d7ba503a9eae090019796', 1);
INSERT INTO `user_count` VALUES ('6b2d7ba50d7f2c81df562e75', 0, '6b2d7ba503a9eae090019796', 2);
INSERT INTO `user_count` VALUES ('6b2d7ba50d7f2c81df562e75', 1, '6b2d7ba503a9eae090019796', 1);
INSERT INTO `user_count` VALUES ('6b2d7ba50d7f2c81df562e75', 3, '6b2d7ba503a9eae090019796', 5);
INSERT INTO `user_count` VALUES ('6b2d7ba50d7f2c81df562e75', 4, '6b2d7ba503a9eae090019796', 3);
INSERT INTO `user_count` VALUES ('6b2d7ba50d7f2c81df562e75', 5, '6b2d7ba503a9eae090019796', 3);
INSERT INTO `user_count` VALUES ('6b2d7ba50d7f2c81df562e75', 6, '6b2d7ba503a9eae090019796', 3);
INSERT INTO `user_count` VALUES ('6b2d7ba50d7f2c81df562e75', 7, '6b2d7ba503a9eae090019796', 3);
INSERT INTO `user_count` VALUES ('6b2d7ba514cbad58ee135b34', 1, '6b2d7ba503a9eae090019796', 4);
INSERT INTO `user_count` VALUES ('6b2d7ba514cbad58ee135b34', 5, '6b2d7ba503a9eae090019796', 8);
INSERT INTO `user_count` VALUES ('6b2d7ba514cbad58ee135b34', 6, '6b2d7ba503a9eae090019796', 1);
INSERT INTO `user_count` VALUES ('6b2d7bae0bad78048fae1e7a', 3, '6b2d7bae091fe5ba7943969b', 1);
INSERT INTO `user_count` VALUES ('6b2d7bae0bad78048fae1e7a', 5, '6b2d7bae091fe5ba7943969b', 1);
INSERT INTO `user_count` VALUES ('6b2d7bae1a0bf2669ac1d19c', 6, '6b2d7bae1a0bf2669ac1d19c', 1);
INSERT INTO `user_count` VALUES ('6b2d7bae1a0bf2669ac1d19c', 7, '6b2d7bae1a0bf2669ac1d19c', 1);
INSERT INTO `user_count` VALUES ('6b2d7bae2b1b5266273cb9d9', 7, '6b2d7bae29c1c197e490d9fb', 1);
INSERT INTO `user_count` VALUES ('6b2d7bae2e9531831e31baeb', 7, '6b2d7ba503a9eae090019796', 1);
INSERT INTO `user_group` VALUES ('6b2d7ba91261dbc448d6d5ae', 1, 1798142889294, 1798142889294, '6b2d7ba503a9eae090019796', '6b2d7ba50d7f2c81df562e75', 'Crew', 'All hands');
INSERT INTO `user_term` VALUES ('6b2d7ba40d83ac06453bcc36', 0, 'name', 'admin', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba519af300f6b77ea68', 0, 'name', 'bea', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba519b99ed20e84986c', 0, 'name', 'argon2', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba519b99ed2269af6bc', 0, 'name', 'pbkdf2', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba519ba3351dd39954f', 0, 'name', 'scrypt', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba519ba33521bedd68d', 0, 'name', 'prefix', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba519ba3352ad08a17a', 0, 'name', 'suffix', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba519bf8c707331ea90', 0, 'name', 'utf16', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba519bf8c707b765ef4', 0, 'name', 'salted', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba51e50d60e38be51ca', 0, 'name', 'freya holt', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba51e50d60e38be51ca', 1, 'name', 'holt', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba51e50d60e38be51ca', 2, '64879f7d6b960a01909762d911a32d45', '\"gold', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba51e50d60e38be51ca', 3, '2530aa222c31f46dda5c7f589aeb063a', NULL, 2);
INSERT INTO `user_term` VALUES ('6b2d7ba51e6dd97d4ed4a6cf', 0, 'name', 'osk varga', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba51e6dd97d4ed4a6cf', 1, 'name', 'varga', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba5228403ba86133db2', 0, 'name', 'dov', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba5228403ba86133db2', 1, '7db2fc5d7a1155993b41f5575a5afe18', '\"4', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba5229544aec740522b', 0, 'name', 'pia', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba5229544aec740522b', 1, '7db2fc5d7a1155993b41f5575a5afe18', '\"0', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba8125cedb815157874', 0, 'name', 'tove', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba8197b338960651601', 0, 'name', 'åsa 🦭', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba8197b338960651601', 1, 'name', '🦭', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba8197b338960651601', 2, 'name', 'åsa þórsdóttir', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba8197b338960651601', 3, 'name', 'þórsdóttir', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba8197b338960651601', 4, 'name', 'o\'ré', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba8197b338960651601', 5, 'tag', 'commuter', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba8197b338960651601', 6, 'tag', 'søndag', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba8197b338960651601', 7, '57866688516348020722abcc019831a8', NULL, 12);
INSERT INTO `user_term` VALUES ('6b2d7ba8197b338960651601', 8, 'eaa8b6e89fcb020dc966e18f5bcd8f4a', NULL, 2.5);
INSERT INTO `user_term` VALUES ('6b2d7ba8197b338960651601', 9, 'de7384890cb568c1b642a442f510b894', '\"北', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba8197b338960651601', 10, 'edb465624291e4053c6c5ea4b7eb320d', '\"one;\ntwo', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba8262da3fef5aea64e', 0, 'name', 'sindri', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba82b9c1e624e3b548d', 0, 'name', 'anonymous', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba82ec654330220f863', 0, 'name', 'someone', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba830e85dbae5b83f22', 0, 'name', 'someone', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba833d0e55ef9c813b9', 0, 'name', 'pending', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba8358a20888395ce8c', 0, 'name', 'ivo', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba83b8d9233482aee7c', 0, 'name', 'loki', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba9049e5b0eac117a41', 0, 'name', 'dagny', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba91975236856e699fd', 0, 'name', 'bjarni', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba922b7129a5cad43fd', 0, 'name', 'lív', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba92e929684aa222150', 0, 'name', 'external user', NULL);
INSERT INTO `user_term` VALUES ('6b2d7ba92e929684aa222150', 1, 'name', 'user', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bad17c22d1859206676', 0, 'name', 'tindra', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bad283d50293c92a4da', 0, 'name', 'pauli', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bae0479cc933f77f1a7', 0, 'name', 'oda', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bae116218893f235481', 0, 'name', 'noor', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bae116218893f235481', 1, 'name', 'halvorsen', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bae116218893f235481', 2, 'tag', 'mûr', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bae116218893f235481', 3, '634768dae1474506e4bf7d341890542b', NULL, 7);
INSERT INTO `user_term` VALUES ('6b2d7bae1562489024a35574', 0, 'name', 'emil', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bae1562489024a35574', 1, 'name', 'halvorsen', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bae1562489024a35574', 2, 'tag', 'mûr', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bae1562489024a35574', 3, '634768dae1474506e4bf7d341890542b', NULL, 7);
INSERT INTO `user_term` VALUES ('6b2d7bae1bbbe758cee09c3c', 0, 'name', 'meter-reader', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bae1d0af4227ccaf5f8', 0, 'name', 'meter-1', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bae1d0af4227ccaf5f8', 1, '37185c84b1b10e90c5f2f391444bf6f2', '\"hull', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bae1d0af4227ccaf5f8', 2, 'effa99c27fef5b606e32cebf6598e081', '\"draft', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bae1d0af4227ccaf5f8', 3, '63ddeeab5b3810f4b8e43af79502774f', '\"2', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bae264c58e0a59108f7', 0, 'name', 'external user', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bae264c58e0a59108f7', 1, 'name', 'user', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bae264c58e0a59108f7', 2, '82a3537ff0dbce7eec35d69edc3a189e', '\"Edda', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bae264c58e0a59108f7', 3, '6b963cc1c2d7d3a4efdc2aac4ae38a8e', '\"2021-03-14T00:00:00.000Z', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bae2d0417c70afe44f5', 0, 'name', 'joao', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bae2d0417c70afe44f5', 1, '4ba6238eaad567c96a15f6810ac72c0f', '\"João', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bae30d656d82fd52078', 0, 'name', 'maja', NULL);
INSERT INTO `user_term` VALUES ('6b2d7baf00bea9bcd3554654', 0, 'name', 'rói', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bb01e71b42f4a77ffd7', 0, 'name', 'rúna vík', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bb01e71b42f4a77ffd7', 1, 'name', 'vík', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bb026f666092d4a67db', 0, 'name', 'rúna vík', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bb026f666092d4a67db', 1, 'name', 'vík', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bb02ec95e4280fe41b0', 0, 'name', 'chirp', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bb02ec95e4280fe41b0', 1, 'name', 'rúna vík', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bb02ec95e4280fe41b0', 2, 'name', 'vík', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bb038502a3dbf874cc0', 0, 'name', 'octo', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bb038502a3dbf874cc0', 1, 'name', 'rúna vík', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bb038502a3dbf874cc0', 2, 'name', 'vík', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bb03d74ebdd84bb3b2f', 0, 'name', 'rúna vík', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bb03d74ebdd84bb3b2f', 1, 'name', 'vík', NULL);
INSERT INTO `user_term` VALUES ('6b2d7bb106c20004f2e64d2d', 0, 'name', 'quinn', NULL);
COMMIT;
SET foreign_key_checks = 1;
