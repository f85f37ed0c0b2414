-- A small shop's items
CREATE TABLE IF NOT EXISTS `items` (
  `name` varchar(50) NOT NULL,
  `label` varchar(50) NOT NULL,
  `weight` int(11) NOT NULL DEFAULT 1,
  `rare` tinyint(4) NOT NULL DEFAULT 0,
  `can_remove` tinyint(4) NOT NULL DEFAULT 1,
  PRIMARY KEY (`name`)
) ENGINE=InnoDB;

INSERT INTO `jobs` (`name`, `label`) VALUES ('smith', 'Smith');

INSERT INTO `items` VALUES
('mint_tea', 'Thé à la menthe', 1, 0, 1),
('anvil', 'Smith\'s anvil', 12, 1, 0);

INSERT IGNORE INTO items (name, label) VALUES ('rope', "Rope; 10 m");
