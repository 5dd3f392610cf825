<?php
// Debian's Laravel comes with no skeleton, so this stands for bootstrap/app.php too.

use Illuminate\Contracts\Debug\ExceptionHandler;
use Illuminate\Foundation\Application;

require 'Illuminate/autoload.php';
require __DIR__ . '/../Kernel.php';

$data = getenv('DATA_FOLDER');
$_ENV['APP_SERVICES_CACHE'] = "$data/services.php";
$_ENV['APP_PACKAGES_CACHE'] = "$data/packages.php";

$app = new Application(dirname(__DIR__));
$app->useStoragePath($data);
$app->instance('env', 'production');
$app->instance('config', new Illuminate\Config\Repository(require __DIR__ . '/../config.php'));
$app->singleton(ExceptionHandler::class, Illuminate\Foundation\Exceptions\Handler::class);
$app->booted(function () use ($app) {
    $app['router']->middleware('web')->group(base_path('routes.php'));
    $app['router']->getRoutes()->refreshNameLookups();
});

$kernel = $app->make(Kernel::class);
$request = Illuminate\Http\Request::capture();
$kernel->terminate($request, $kernel->handle($request)->send());
