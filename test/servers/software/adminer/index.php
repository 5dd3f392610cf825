<?php
// Copied next to Debian's adminer.php.

function adminer_object()
{
    foreach (['plugin', 'version-noverify', 'login-password-less'] as $name) {
        require_once __DIR__ . "/plugins/$name.php";
    }
    return new AdminerPlugin([
        // Or else it asks its maker's site for the latest version.
        new AdminerVersionNoverify(),
        // SQLite has no passwords, and Adminer lets nobody in without one. The lowest cost, as every request pays it.
        new AdminerLoginPasswordLess(password_hash('secret', PASSWORD_BCRYPT, ['cost' => 4])),
    ]);
}

// So that the database has a short name, which is the same in every run.
chdir(getenv('DATA_FOLDER'));
require __DIR__ . '/adminer.php';
