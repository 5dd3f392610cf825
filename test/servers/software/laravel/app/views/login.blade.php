@extends('layout')
@section('title', 'Who are you?')
@section('class', 'guest')
@section('content')
  <form method="post" action="/login">
    @csrf
    <label>Name <input name="name" value="{{ old('name') }}"></label>
    <label>Password <input name="password" type="password"></label>
    <button>Sign in</button>
  </form>
@endsection
