<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <title>@yield('title') | Notes</title>
  <link rel="stylesheet" href="/app.css">
  @stack('styles')
  <script src="/app.js" defer></script>
</head>
<body class="@yield('class', 'member')">
  <nav>
    <a href="/notes">All notes</a>
    @auth
      <form method="post" action="/logout">@csrf <button>Sign out</button></form>
    @endauth
  </nav>
  @if (session('status'))<p class="status">{{ session('status') }}</p>@endif
  @if (isset($errors) && $errors->any())<p class="errors">{{ $errors->first() }}</p>@endif
  <h1>@yield('title')</h1>
  @yield('content')
</body>
</html>
