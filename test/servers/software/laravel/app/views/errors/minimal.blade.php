{{-- In place of Laravel's own error page, which takes a font from another host. --}}
@extends('layout')
