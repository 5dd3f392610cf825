@extends('layout')
@section('title', 'Your notes')
@section('content')
  <form action="/notes"><input name="q" value="{{ request('q') }}" aria-label="Title"> <button>Search</button></form>
  <ul>
    @foreach ($notes as $note)
      <li><a href="/notes/{{ $note->id }}">{{ $note->title }}</a></li>
    @endforeach
  </ul>
  @if ($notes->hasMorePages())<a href="{{ $notes->nextPageUrl() }}">Older</a>@endif
  <a href="/notes/create">New note</a>
  <a href="/notes/99">A lost note</a>
@endsection
